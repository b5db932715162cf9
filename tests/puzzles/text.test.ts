import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pack } from '../../src/jobs/pack.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { drawAgain, drawInputs } from '../../src/puzzles/draw.js';
import { readPack, writePack } from '../../src/puzzles/pack.js';
import { isAccepted } from '../../src/puzzles/scoring.js';
import { showText } from '../../src/puzzles/show-text.js';
import { exampleRun } from '../../src/sandbox/judging.js';
import { judgeText } from '../support/jobs.js';
import { puzzleFrom } from '../support/packs.js';

const HEAD = 'id: one\ntitle: One\nstatement: Print it.\nvalues: text\n';
const ECHO = ',[.[-],]';
const printing = (text) => [...Buffer.from(text)].map((byte) => `${'+'.repeat(byte)}.>`).join('') || '+';
const withOutput = (output) => `${HEAD}examples:\n  - output: ${output}\n`;
const drawing = (input, more = '') =>
  `${HEAD}examples: [{ input: " a,\\n" }]\nreference: { language: brainfuck, source: "${ECHO}" }\ndraw: { count: 12, input: [${input}]${more} }`;
const verdictOf = (puzzle, source) => judgeText(source, puzzle, { language: 'brainfuck' });
const accepts = (puzzle, source) => isAccepted(verdictOf(puzzle, source));

it.each([
  ['Hello, world', 'Hello, world'],
  ['007', '007'],
  ['1.50', '1.50'],
  ['true', 'true'],
  ['null', 'null'],
  ['', ''],
  ['" kůň 🐴\\n"', ' kůň 🐴\n'],
  ['|-\n      a\n       b', 'a\n b'],
  ['|+\n      a', 'a\n'],
])('output: %s means exactly those bytes', (written, text) => {
  const { puzzles, warnings } = readPack(withOutput(written), 'seed');
  expect([puzzles[0].languages, warnings]).toEqual([['brainfuck'], []]);
  expect([text, `${text} `].map((printed) => accepts(puzzles[0], printing(printed)))).toEqual([true, false]);
});

it.each([
  ['Hello', 'HELLO', '“HELLO”', 'Byte 2 should be “e” (101), but is “E” (69).'],
  ['Hi', 'Hi\n', '“Hi\\n”', 'Byte 3 is a line break (10), but the text should end before it.'],
  ['"Hi "', 'Hi', '“Hi”', 'Byte 3 should be a space (32), but the output ends before it.'],
  ['Hi', 'H\0i', '“H\\x00i”', 'Byte 2 should be “i” (105), but is 0.'],
  ['x', 'x'.repeat(50), `“${'x'.repeat(41)}”…`, 'Byte 2 is “x” (120), but the text should end before it.'],
  [
    `${'!'.repeat(220)}a`.replace(/.*/, '"$&"'),
    `${'!'.repeat(220)}b`,
    `“${'!'.repeat(200)}”…`,
    `Byte 221, after “${'!'.repeat(20)}”, should be “a” (97), but is “b” (98).`,
  ],
])('a verdict shows the difference, case %#', (output, printed, actual, difference) => {
  expect(verdictOf(puzzleFrom(withOutput(output)), printing(printed)).failedExample).toMatchObject({
    actual,
    difference,
  });
});

it('shows what could not be seen', () => {
  expect(showText(' a b  c\u00a0\\n␣ \n\t\udcc8', 99)).toBe('“␣a b␣␣c\\xC2\\xA0\\\\n\\xE2\\x90\\xA3␣\\n\\t\\xC8”');
});

it('takes a prefix, and any of several outputs', () => {
  const puzzle = puzzleFrom(`${HEAD}match: prefix\nexamples: [{ outputs: [yes, "No, "] }]`);
  expect(['yes!', 'No, thanks', 'No,x'].map((text) => accepts(puzzle, printing(text)))).toEqual([true, true, false]);
});

it.each([
  // A and C are the lengths of the input and the output.
  ['azimuth', 'INIT; IF C = 2; Z <- 1; HALT'],
  ['brainfuck', `,,-->${'+'.repeat(49)}<[>-<[-]]>.`],
])('a checker in %s gets both texts as lists of bytes', (language, source) => {
  const puzzle = puzzleFrom(`${withOutput('ab')}checker: { language: ${language}, source: "${source}" }`);
  expect(['ž', 'z'].map((text) => accepts(puzzle, printing(text)))).toEqual([true, false]);
});

describe('a draw', () => {
  it.each([
    ['{ letters: a-cž-, length: { min: 2, max: 5 } }', '', /^[a-cž-]{2,5}$/],
    ['{ letters: a-z, length: 3, words: { min: 1, max: 3 } }', '', /^[a-z]{3}( [a-z]{3}){0,2}$/],
    ['{ pick: [Cat, 007] }, { min: -9, max: 99 }', '', /^(Cat|007) -?\d\d?$/],
    ['{ letters: A-Z }, { letters: a-z }', ', separator: "", end: "\\n"', /^[A-Z][a-z]\n$/],
  ])('of %s%s gives such texts', (input, more, pattern) => {
    const puzzle = puzzleFrom(drawing(input, more));
    const inputs = [...drawInputs(puzzle, 'seed'), ...drawAgain(puzzle, 'seed', LANGUAGES.brainfuck.parse(ECHO))];
    expect(new Set(inputs).size).toBe(24);
    for (const one of inputs) expect(one).toMatch(pattern);
    expect(puzzleFrom(writePack([puzzle]))).toEqual(puzzle);
  });

  it('is judged on exact input, which the debugger gets too', () => {
    const puzzle = puzzleFrom(drawing('{ letters: a-z, length: 4 }'));
    expect(accepts(puzzle, ECHO)).toBe(true);
    const verdict = verdictOf(puzzle, ',.');
    expect(verdict.failedExample).toMatchObject({ input: '“␣a,\\n”', actual: '“␣”' });
    expect(exampleRun({ language: 'brainfuck', source: ',.' }, puzzle, verdict).input).toBe(' a,\n');
  });

  it('warns of a constant that passes, as text', () => {
    expect(readPack(drawing('{ pick: [Hi there] }'), 'seed').warnings.join()).toContain(
      'the one answer “Hi there” passes 12',
    );
  });
});

it.each([
  [`${withOutput('a')}languages: [cpu, brainfuck]`, 'languages: cpu cannot read or print text'],
  [`${withOutput('a')}reference: { language: kreslo, source: end }`, 'reference.language: kreslo cannot read'],
  [`${withOutput('a')}checker: { language: cpu, source: Z }`, 'checker: gets bytes as numbers'],
  [`${withOutput('a')}reference: { language: brainfuck, source: "+." }`, 'it prints “\\x01”. Byte 1 should be “a”'],
  [withOutput('a').replace('text', 'txt'), 'values: must be text'],
  [withOutput('[a]'), 'output: must be text. Put quotes'],
  [withOutput('ž'.repeat(501)), 'at most 1,000 bytes'],
  [withOutput('"\\ud800"'), 'no character'],
  [`${HEAD}examples: [{ output: Hello, world }]`, 'text with a comma, put that text in quotes'],
  [drawing('{ letters: z-a }'), 'runs backwards'],
  [drawing('{ letters: a-z, pick: [a] }'), 'needs one of these'],
  [drawing('{ min: 1, max: 2, length: 3 }'), 'use words'],
  [drawing('{ letters: ž, length: 100, words: 5 }'), 'can make a text of 1,004 bytes'],
  [withOutput('Hello!').replace('values: text', 'languages: [brainfuck]'), 'set values: text'],
])('refuses with its cause, case %#', (yaml, why) => {
  expect(readPack(yaml, 'seed').errors).toEqual([expect.stringContaining(why)]);
});

it('is written back exactly, whatever the text', () => {
  const unit = fc.constantFrom(...' \n\r\t\0\x1a\x7f\x85\u00a0\u2028\ufeff\ufffd#:,-|"\'\\[}&!`0až🐴');
  const base = puzzleFrom(withOutput('a'));
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), (text) => {
      const puzzles = [{ ...base, statement: `a${text}z`, examples: [{ input: text, output: text }] }];
      const again = pack({ bytes: Buffer.from(writePack(puzzles)), name: 'pack.yaml', seed: 'seed' });
      expect(again).toMatchObject({ puzzles, warnings: [] });
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 60) },
  );
});
