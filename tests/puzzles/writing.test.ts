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
  expect([puzzles.length, warnings]).toEqual([4, []]);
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
  ])("a checker that %s is the pack's fault", (_, source, why) => {
    const verdict = verdictOf({ ...parts, checker: { language: 'azimuth', source } }, '0 out in out end');
    expect(verdict).toMatchObject({ packFault: expect.stringMatching(why), tests: [] });
  });

  it("a checker must accept the pack's own answers", () => {
    expect(readPack(TEMPLATE.replace('[1 2, 2 1]', '[1 2, 2 2]'), 'seed').errors).toEqual([
      expect.stringMatching(/“two-parts”, checker.source: does not accept “2 2”/),
    ]);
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
