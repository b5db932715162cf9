import { reject, type Span } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import { inputTokens } from '../input.js';
import { rejectEmptyProgram, splitRows, splitWords, type Token } from '../source.js';
import { CELLS, LETTERS, letterValue, REGISTERS } from './instructions.js';
import { COMPARISON_HINT } from './mistakes.js';

/** Memory at the start, and where in the source each filled cell was written. */
export interface Image {
  readonly memory: Uint8Array;
  readonly spans: readonly (Span | undefined)[];
  /** The stretches of letters that were written one after another, in the order of the text. */
  readonly parts: readonly { readonly address: number; readonly length: number }[];
  /** Where the run begins: at Z, or at the first letter written if Z is left unfilled. */
  readonly start: number;
}

const CHARACTER = /\S/gu;

export function parseCpu(source: string): Image {
  const characters = splitRows(source).flatMap((row) => splitWords(row, CHARACTER));
  const memory = new Uint8Array(CELLS);
  const spans = new Array<Span | undefined>(CELLS).fill(undefined);
  let address = 0;
  const parts = [{ address, length: 0 }];
  for (let index = 0; index < characters.length; index++) {
    const character = characters[index];
    const value = readLetter(character, 'unknown-letter');
    if (characters[index + 1]?.text === ':') {
      address = value;
      parts.push({ address, length: 0 });
      index++;
      continue;
    }
    if (spans[address]) rejectOverlap(spans, address, character);
    memory[address] = value;
    spans[address] = character;
    parts[parts.length - 1].length++;
    address = (address + 1) % CELLS;
  }
  const filled = parts.filter(({ length }) => length > 0);
  if (filled.length === 0) rejectEmptyProgram('KAH VA');
  return { memory, spans, parts: filled, start: spans[0] ? 0 : filled[0].address };
}

function rejectOverlap(spans: Image['spans'], address: number, span: Span): never {
  const onward = spans.map((_, distance) => (address + distance) % CELLS);
  const free = onward.find((one) => !spans[one]);
  const hint =
    free === undefined
      ? `Memory has only ${CELLS} cells, for program and data together.`
      : `Two parts of the program overlap. From there on, the first free address is ${LETTERS[free]}. Jumps to a part have to move with it.`;
  return reject('cell-filled-twice', `Address ${LETTERS[address]} is filled twice.`, { span, hint });
}

/** The letters that fill the registers, from A on. */
export function parseCpuInput(input: string): number[] {
  const characters = inputTokens(input).flatMap((token) => splitWords(token, CHARACTER));
  return characters.map((character, index) => {
    const value = readLetter(character, 'bad-input');
    if (index < REGISTERS.length) return value;
    return reject('too-much-input', 'The input has more than four letters, one each for A, B, C and D.', {
      span: character,
    });
  });
}

function readLetter(character: Token, code: string): number {
  const value = letterValue(character.text);
  if (value >= 0) return value;
  const hint =
    character.text === ':'
      ? 'A colon follows the letter of an address, as in T:'
      : character.text === '+'
        ? 'There are no signs. AAB adds register B to A, and JA adds 1 to A.'
        : code === 'unknown-letter' && /[<>=!≤≥≠]/.test(character.text)
          ? COMPARISON_HINT
          : 'Every CPU value is a plain letter. As numbers, Z is 0, A is 1, B is 2 and so on.';
  return reject(code, `${quoted(character.text)} is not a letter from A to Z.`, { span: character, hint });
}
