/** Generators of valid programs with valid input. They lean towards programs that keep running. */
import fc, { type Arbitrary } from 'fast-check';
import type { LanguageId } from '../../src/machines/contract.js';

export interface Sample {
  readonly language: LanguageId;
  readonly source: string;
  readonly input: string;
}

const letterOf = (letters: string) => fc.constantFrom(...letters);
const wordOf = (words: string) => fc.constantFrom(...words.split(' '));
const joined = (...parts: (Arbitrary<string> | string)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const weighted = <T>(...choices: [weight: number, arbitrary: Arbitrary<T>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const several = <T>(item: Arbitrary<T>, minLength: number, maxLength: number) =>
  fc.array(item, { minLength, maxLength, size: 'max' });
const spaced = (values: readonly unknown[]) => values.join(' ');

/** Integers close to the places where a representation or a limit changes, of either sign. */
export const edgeInteger: Arbitrary<bigint> = fc
  .tuple(
    fc.constantFrom(0n, 94_906_266n, 2n ** 31n, 2n ** 32n, 2n ** 53n / 10n, 2n ** 52n, 2n ** 53n, 2n ** 512n),
    fc.bigInt(-12n, 12n),
    fc.constantFrom(1n, -1n),
  )
  .map(([edge, offset, sign]) => sign * (edge + offset));

const integer = weighted([6, fc.bigInt(-9n, 30n)], [1, edgeInteger]);

const runeNumber = weighted([5, fc.nat(5)], [1, fc.nat(300)]).map(String);
const runeArgument = joined(fc.constantFrom('', '', '$', '$', '$$'), weighted([4, runeNumber], [1, fc.constant('')]));
const RUNE_LABELS = ['top', 'middle', '7'];
const runeJump = joined('goto ', fc.constantFrom(...RUNE_LABELS));
const runeLine = weighted(
  [16, joined(wordOf('get set set plus plus minus minus and or xor write if'), ' ', runeArgument)],
  [3, joined('if ', runeArgument, '\n', runeJump)],
  [1, fc.constant('or')],
  [1, fc.oneof(runeJump, joined(wordOf('read goto'), ' ', runeArgument))],
);
const runeMnemonics = fc
  .tuple(several(several(runeLine, 1, 6), 3, 3), weighted([5, runeJump], [1, fc.constant('write $')]))
  .map(([blocks, last]) => [...blocks.flatMap((lines, at) => [`label ${RUNE_LABELS[at]}`, ...lines]), last].join('\n'));

const runeParameter = several(letterOf('abcll'), 0, 3).map((letters) => letters.join(''));
const runeWord = weighted([8, joined(letterOf('aabbccddefgijjkl'), runeParameter)], [1, wordOf('gb gc lc h')]);
const runeLetters = several(runeWord, 2, 16).map((words) => spaced(['lb', ...words, 'gb']));
const runeSymbols = runeLetters.map((text) =>
  text.replace(/[a-l]/g, (letter) => '♒♋♆♅♂♇♐♌♏♈♑△'['abcdefghijkl'.indexOf(letter)]),
);

const kresloSquare = weighted(
  [8, letterOf('0123456789')],
  [6, wordOf('+ - * > < = not pop dup dup in in out')],
  [6, joined(letterOf('+-$='), letterOf('ABD'))],
  [4, wordOf('→ ← ↑ ↓ ↕ ↔ skip skip? . .')],
  [1, wordOf('/ % end')],
);
const kresloGrid = fc
  .tuple(wordOf('in 1 +A'), several(several(kresloSquare, 3, 8).map(spaced), 1, 6))
  .map(([first, rows]) => `${first} ${rows.join('\n')}`);

const CPU_LETTERS = 'ZABCDEFGHIJKLMNOPQRSTUVWXY';
const cpuLetter = letterOf(CPU_LETTERS);
const cpuRegister = letterOf('ABCD');
/** `@` stands for an address, which is chosen once it is known where the instructions start. */
const cpuInstruction = weighted(
  [4, joined(letterOf('VJ'), cpuRegister)],
  [4, joined(letterOf('SAAO'), cpuRegister, cpuRegister)],
  [3, joined(letterOf('HKP'), cpuRegister, cpuLetter)],
  [3, wordOf('M@ M@ T@ T@ B@ F')],
  [1, fc.oneof(joined('R', cpuLetter, cpuRegister), joined('N', cpuRegister, cpuRegister))],
);
const cpuMemory = fc
  .tuple(several(fc.tuple(cpuInstruction, fc.nat(7)), 2, 8), wordOf('BZ BZ BZ BZ BZ Z'))
  .map(([instructions, last]) => {
    const addressOf = (index: number) => instructions.slice(0, index).reduce((sum, [text]) => sum + text.length, 0);
    const placed = instructions.map(([text, target]) => text.replace('@', CPU_LETTERS[addressOf(target)]));
    return spaced([...placed, last]);
  });

/** P always holds an array of ten, and the other registers numbers. */
const azimuthRegister = letterOf('ABCZ');
const azimuthOperand = fc.oneof(azimuthRegister, letterOf('0123456789'));
const azimuthDigit = weighted([12, letterOf('123456789')], [1, azimuthRegister]);
const azimuthWork = weighted(
  [4, joined(letterOf('AASSMP'), azimuthRegister, azimuthOperand, azimuthOperand)],
  [2, joined(azimuthRegister, ' <- ', azimuthOperand, ' ', letterOf('+-'), ' ', azimuthOperand)],
  [3, joined(wordOf('D Z Z QL QR'), azimuthRegister, azimuthOperand, azimuthDigit)],
  [1, joined('V', azimuthRegister, azimuthOperand)],
  [1, joined('R', azimuthRegister, 'P', azimuthDigit)],
  [1, joined('WP', azimuthDigit, azimuthOperand)],
  [1, wordOf('. NQ3 VQP')],
);
const azimuthTest = joined(letterOf('EUXY'), azimuthOperand, azimuthOperand);
/** Rows that the run enters heading south in the first column, and that never send it off the board. */
const azimuthRows = weighted(
  [8, azimuthWork],
  [3, joined(fc.oneof(azimuthTest, fc.constant('J')), '\n', azimuthWork)],
  [2, joined('CL ', several(azimuthWork, 1, 3).map(spaced), ' K')],
  [1, joined(wordOf('TL FE'), ' ', azimuthWork, ' TR\nFS ', azimuthWork, ' ', wordOf('FW TR'))],
  [1, joined(azimuthTest, '\n', wordOf('GT GT H'))],
);
const azimuthBoard = fc
  .tuple(several(azimuthRows, 2, 10), wordOf('GT GT GT GT GT GT H .'))
  .map(([rows, last]) => ['INIT', 'LABEL T', ...rows, last].join('\n'));
const azimuthInput = joined(several(integer, 0, 3).map(spaced), ' P=[', several(integer, 10, 10).map(spaced), ']');

const repeated = (command) => fc.integer({ min: 1, max: 9 }).map((count) => command.repeat(count));
const idioms = '[-] [+] [---] [--] [>] [<] [>>>] [<<] [->+<] [-<+>] [+>++>-<<] [--->+<] [-<<+>+>>+<] [->>] [<>-] . ,';
export const { program: brainfuckSource } = fc.letrec((tie) => ({
  program: fc.array(tie('piece'), { minLength: 1, maxLength: 9 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(...[...'++->><'].map(repeated)),
    fc.constantFrom(...idioms.split(' ')),
    tie('program').map((body) => `[>${body}<-]`),
    tie('program').map((body) => `+[${body}]`),
  ),
}));

function samples(language: LanguageId, source: Arbitrary<string>, input: Arbitrary<string>): Arbitrary<Sample> {
  return fc.tuple(source, input).map(([source, input]) => ({ language, source, input }));
}

export const programs: Record<LanguageId, Arbitrary<Sample>> = {
  runes: samples(
    'runes',
    weighted([2, runeMnemonics], [1, runeLetters], [1, runeSymbols]),
    several(integer, 0, 40).map(spaced),
  ),
  kreslo: samples('kreslo', kresloGrid, several(integer, 0, 12).map(spaced)),
  cpu: samples('cpu', cpuMemory, several(cpuLetter, 0, 4).map(spaced)),
  azimuth: samples('azimuth', azimuthBoard, azimuthInput),
  brainfuck: samples(
    'brainfuck',
    joined('>>>>>>>>>>>>++++++++[>', brainfuckSource, '<-]'),
    fc.string({ maxLength: 5 }),
  ),
};

export const anyProgram: Arbitrary<Sample> = fc.oneof(...Object.values(programs));
