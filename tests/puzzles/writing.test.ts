import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { pack } from '../../src/jobs/pack.js';
import { writeArchive } from '../../src/puzzles/archive.js';
import { readPack, writePack } from '../../src/puzzles/pack.js';
import { isAccepted } from '../../src/puzzles/scoring.js';
import { judgeText } from '../support/jobs.js';
import { doublePack, puzzleFrom } from '../support/packs.js';

const TEMPLATE = readFileSync('puzzles/template/pack.yaml', 'utf8');
const BARE = 'id: one\ntitle: One\nstatement: Print it.\n';
const verdictOf = (puzzle, text) => judgeText(text, puzzle);

it('the template is a pack with nothing to warn about, and survives being written back', () => {
  const { puzzles, warnings } = readPack(TEMPLATE, 'seed');
  expect([puzzles.length, warnings]).toEqual([5, []]);
  expect(readPack(writePack(puzzles), 'seed').puzzles).toEqual(puzzles);
});

it.each([
  ['7', ['runes', 'kreslo', 'azimuth']],
  ['256', ['kreslo', 'azimuth']],
  ['-1', ['kreslo', 'azimuth']],
  ['HI', ['cpu']],
])('a puzzle that prints %s has defaults, and is for %j', (output, languages) => {
  expect(puzzleFrom(`${BARE}examples: [{ output: ${output} }]`)).toMatchObject({
    difficulty: 1,
    points: 100,
    steps: 100_000,
    languages,
  });
});

it('one reading finds mistakes of syntax, shape and meaning, in every puzzle', () => {
  const { errors } = readPack(
    TEMPLATE.replace('title: Twice as much', 'title: Twice: as much')
      .replace('input: 7, output: 14', 'input: 7 x, output: 14')
      .replace('points: 200', 'pionts: 200')
      .replace('difficulty: 2', 'difficulty: 9')
      .replace('input: 4, output: 10', 'input: 4, output: 11')
      .replace('IF B != 2', 'IF B !! 2'),
    'seed',
  );
  expect(errors).toEqual([
    expect.stringMatching(/^Line 6: not valid YAML.*quotes/),
    expect.stringMatching(/“double”, tests\[4\]\.input/),
    expect.stringMatching(/“triangle”, difficulty: must be a whole number from 1 to 5/),
    expect.stringMatching(/“triangle”, pionts: is not a known field\. Did you mean “?points/),
    expect.stringMatching(/“triangle”, examples\[1\]\.output: the reference disagrees/),
    expect.stringMatching(/“two-parts”, checker\.source: at its line 2/),
  ]);
});

it('a statement has up to 4,000 characters', () => {
  const errorsAt = (length) => readPack(doublePack().replace('Print twice the number.', 'x'.repeat(length))).errors;
  expect([errorsAt(4000), errorsAt(4001)]).toEqual([undefined, [expect.stringContaining('at most 4,000')]]);
});

describe('several right answers', () => {
  const parts = readPack(TEMPLATE, 'seed').puzzles[2];

  it.each([
    ['1 out 2 out end', true],
    ['3 out end', true],
    ['1 out end', false],
    ['3 out 2 out end', false],
  ])('with outputs, %s is accepted: %s', (source, expected) => {
    const puzzle = puzzleFrom(`${BARE}examples: [{ outputs: [1 2, 3] }]`);
    expect(isAccepted(verdictOf(puzzle, source))).toBe(expected);
  });

  it.each([
    ['1 out in 1 - out end', true],
    ['in 1 - out 1 out end', true],
    ['0 out in out end', false],
    ['in out end', false],
    ['end', false],
  ])('with a checker, %s is accepted: %s', (source, expected) => {
    expect(isAccepted(verdictOf(parts, `\`\`\`kreslo\n${source}\n\`\`\``))).toBe(expected);
  });

  it.each([
    ['faults', 'INIT; X <- C[0]; X <- 1 / X; Z <- 1; HALT', /Division by zero/],
    ['never halts', 'INIT; X <- C[0]; LABEL L; IF X = 0; GOTO L; Z <- 1; HALT', /step-limit/],
  ])("a checker that %s on an example is the pack's fault", (_, source, why) => {
    const verdict = verdictOf({ ...parts, checker: { language: 'azimuth', source } }, '0 out in out end');
    expect(verdict).toMatchObject({ packFault: expect.stringMatching(why), tests: [] });
  });

  it.each([
    ['faults', 'X <- 1 / X', /Division by zero/],
    ['never halts', 'LABEL L; IF X = 0; GOTO L', /step-limit/],
  ])('a checker that %s on a hidden test gives the verdict of one that refuses', (_, trouble, why) => {
    // Prints 0 first for the largest input, and for those of either draw that end in 7.
    const probe = 'in =N $N 2 5 * % 7 = $N 5 5 8 * * = + not dup out $N - 0 1 - * out end';
    const withChecker = (cards) =>
      verdictOf({ ...parts, checker: { language: 'azimuth', source: `INIT; X <- C[0]; ${cards}; HALT` } }, probe);
    const { checkerFault, ...verdict } = withChecker(`${trouble}; Z <- 1`);
    expect([checkerFault, verdict]).toEqual([expect.stringMatching(why), withChecker('Z <- X')]);
    expect(verdict.tests).toEqual(expect.arrayContaining(['accepted', 'wrong-answer']));
  });

  it.each([
    ['two huge numbers', 'X <- A - X\n        IF X = Y', 'X <- X + Y\n        IF X = A', /too large/],
    ['no number', 'IF B != 2', 'X <- C[0]; IF B != 2', /output “”/],
    ['many numbers', 'IF B != 2', 'T <- ARR 9; T[B] <- 1; IF B != 2', /output “1 1 1 1/],
    ['a negative number', 'IF X < 1', 'IF X < 0; T <- ARR X; IF X < 1', /output “-1 -1”/],
    ['a number that it counts up to', 'IF X < 1', 'LABEL L; I <- I + 1; IF I < X; GOTO L; IF X < 1', /step-limit/],
    ['large inputs only', 'IF X < 1', 'IF A > 9; T <- 1 / X; IF X < 1', /output “0 0”/],
    ['one hidden input only', 'IF B != 2', 'IF A = 2; T <- 1 / B; IF B != 2', /input “2” with the output “”/],
  ])('a checker that fails on %s draws a warning', (_, cards, replacement, why) => {
    const { warnings } = readPack(TEMPLATE.replace(cards, replacement), 'seed');
    expect(warnings).toEqual([expect.stringMatching(/“two-parts”, checker.source: The checker fails/)]);
    expect(warnings[0]).toMatch(why);
  });

  it('a checker need not cope with what no solution can print', () => {
    const source = TEMPLATE.replace('X <- A - X\n        IF X = Y', 'X <- X + Y\n        IF X = A');
    const inBytes = source.replace('title: In two parts', '$&\n    languages: [brainfuck]');
    expect(readPack(inBytes, 'seed').warnings).toEqual([]);
  });

  it("a checker must accept the pack's own answers", () => {
    expect(readPack(TEMPLATE.replace('[1 2, 2 1]', '[1 2, 2 2]'), 'seed').errors).toEqual([
      expect.stringMatching(/“two-parts”, checker.source: does not accept “2 2”/),
    ]);
  });
});

describe('a constant that passes every example', () => {
  const draw = 'draw: { count: 12, input: [{ min: 9, max: 999 }] }';
  const warningsFor = (more) => readPack(`${BARE}${draw}\n${more}`, 'seed').warnings;
  const echo = 'reference: { language: kreslo, source: in out end }\n';

  it.each([
    ['4', `${echo}examples: [{ input: 4, output: 4 }]`],
    ['4', `${echo}examples: [{ input: 4 }]`],
    ['5', `${echo}examples: [{ input: 4, outputs: [4, 5] }, { input: 5, output: 5 }]`],
  ])('draws a warning, as %s does in case %#', (constant, more) => {
    expect(warningsFor(more)).toEqual([
      expect.stringContaining(`examples: a program that always prints “${constant}”`),
    ]);
  });

  it('is found among the outputs that only the checker accepts', () => {
    const pack = TEMPLATE.replace('{ input: 4, outputs: [1 3, 2 2, 3 1] }', '{ input: 3, output: 2 1 }');
    expect(readPack(pack.replace('outputs: [1 2, 2 1]', 'output: 1 2'), 'seed').warnings).toEqual([
      expect.stringContaining('always prints “1 2”'),
    ]);
  });

  it('is found where one example begins with the other, and only the start is checked', () => {
    const examples = 'examples: [{ input: 4, output: 1 }, { input: 5, output: 1 5 }]';
    const reference = 'reference: { language: kreslo, source: 1 out in out end }';
    expect(warningsFor(`match: prefix\nlength: 2\n${examples}\n${reference}`)).toEqual([
      expect.stringContaining('always prints “1 5”'),
    ]);
  });

  it('draws none where it earns nothing, or is the solution', () => {
    expect(warningsFor(`${echo}examples: [{ input: 4 }]\nscoring: all`)).toEqual([]);
    expect(readPack(`${BARE}examples: [{ output: 4 }]`, 'seed').warnings).toEqual([]);
  });
});

describe('a .zip', () => {
  const picture = (width = 4) => createCanvas(width, 3).toBuffer('image/png');
  const yaml = Buffer.from(`${BARE}image: art/Žába.png\nexamples: [{ output: 1 }]`);
  const read = (files) => pack({ bytes: zipSync(files), name: 'pack.zip', seed: 'seed' });

  it('is read as macOS packs a folder, and written back whole', () => {
    const { puzzles, pictures } = read({
      'class/pack.yaml': yaml,
      [`class/art/${'žába'.normalize('NFD')}.PNG`]: picture(),
      '__MACOSX/class/._pack.yaml': Buffer.of(0),
    });
    const again = pack({ bytes: writeArchive('# Cup', puzzles, pictures), name: 'pack.zip', seed: 'seed' });
    expect(again.puzzles).toEqual(puzzles);
    expect(Buffer.from(again.pictures.one)).toEqual(picture());
  });

  it.each([
    ['no pack', {}, { 'a.png': picture() }, 'exactly one .yaml file, and this has 0'],
    ['no picture', { 'pack.yaml': yaml }, {}, '“art/Žába.png” is not in the .zip'],
    ['text for a picture', { 'pack.yaml': yaml }, { 'art/Žába.png': Buffer.from('<svg/>') }, 'is not a PNG'],
    ['too many pixels', { 'pack.yaml': yaml }, { 'art/Žába.png': picture(4097) }, 'is 4097 × 3 pixels'],
    ['too much unpacked', { 'pack.yaml': yaml }, { big: Buffer.alloc(9 * 1024 * 1024) }, 'at most 200 files and 8 MiB'],
  ])('with %s is refused', (_, first, second, why) => {
    expect(read({ ...first, ...second }).errors).toEqual([expect.stringContaining(why)]);
  });

  it('that is cut short is refused', () => {
    const bytes = zipSync({ 'pack.yaml': yaml }).subarray(0, 60);
    expect(pack({ bytes, name: 'pack.zip', seed: 'seed' }).errors).toEqual([expect.stringContaining('damaged')]);
  });
});
