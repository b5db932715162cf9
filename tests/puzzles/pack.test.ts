import { describe, expect, it } from 'vitest';
import { drawInputs } from '../../src/puzzles/draw.js';
import { readPack, writePack } from '../../src/puzzles/pack.js';
import { doublePack, puzzleFrom } from '../support/packs.js';

const DRAWN = `id: add
title: Add
statement: Add them.
difficulty: 1
points: 100
languages: [kreslo, azimuth]
steps: 1000
examples:
  - input: 1 2
draw:
  count: 10
  input:
    - { min: -5, max: 1000 }
    - { min: 0, max: 1000 }
reference:
  language: kreslo
  source: in in + out end
`;

describe('a pack', () => {
  it('reads the same when saved on Windows, and after being written back', () => {
    const puzzle = puzzleFrom(DRAWN);
    expect(puzzleFrom(`\ufeff${DRAWN.replaceAll('\n', '\r\n')}`)).toEqual(puzzle);
    expect(puzzleFrom(writePack([puzzle]))).toEqual(puzzle);
  });

  it('keeps long numbers and letters that YAML would otherwise change', () => {
    const long = '123456789012345678901234567890';
    expect(puzzleFrom(DRAWN.replace('input: 1 2', `input: ${long} 0\n    output: ${long}`)).examples[0].output).toBe(
      long,
    );
    const letters =
      'id: no\ntitle: No\nstatement: Say no.\ndifficulty: 1\npoints: 1\nlanguages: [CPU]\nsteps: 9\nexamples: [{ output: NO }]';
    expect(puzzleFrom(letters).examples[0].output).toBe('NO');
  });

  it.each([
    ['points: 100', 'points: lots', 'Line 5, puzzle “add”, points: must be a whole number from 1 to 10,000.'],
    ['points: 100', 'points: 1.5', 'Line 5, puzzle “add”, points: must be a whole number'],
    ['title: Add\n', '', 'Line 1, puzzle “add”, title: is missing.'],
    ['steps: 1000', 'steps: 1000\nscript: run()', 'Line 8, puzzle “add”, script: is not a known field.'],
    ['azimuth]', 'cobol]', 'Line 6, puzzle “add”, languages[2]: must be one of'],
    ['azimuth]', 'cpu]', 'Line 6, puzzle “add”, languages: cannot mix cpu'],
    ['azimuth]', 'runes]', 'Line 12, puzzle “add”, draw.input: “-5 0” does not suit runes'],
    ['count: 10', 'count: 9', 'needs at least 10 hidden tests, written or drawn, and this has 9'],
    ['min: -5', 'min: 2000', 'Line 13, puzzle “add”, draw.input[1]: starts above its end.'],
    ['input: 1 2', 'input: 1 x', 'Line 9, puzzle “add”, examples[1].input: “1 x” must be whole numbers'],
    [
      'input: 1 2',
      'input: 1 2\n    output: 4',
      'Line 10, puzzle “add”, examples[1].output: the reference disagrees (wrong answer): it prints 3.',
    ],
    ['+ out', '+ otu', 'Line 17, puzzle “add”, reference.source: at its line 1, column 9'],
    ['+ out', '/ out', 'reference.source: gives no answer for the input “-5 0”. Division by zero.'],
    ['steps: 1000', 'steps: 1000\nmatch: prefix', 'length: goes with match: prefix'],
    ['title: Add', 'title: Add\ntitle: Again', 'Line 3: not valid YAML. Map keys must be unique.'],
    ['  count', '\tcount', 'Line 11: not valid YAML. Tabs'],
    ['title: Add', 'title: !!js/function "() => 1"', 'Line 2: not valid YAML. Unresolved tag'],
  ])('with %j as %j is refused, with the place', (from, to, message) => {
    expect(readPack(DRAWN.replace(from, to), 'seed').errors?.[0]).toContain(message);
  });

  it('names the puzzle and line within a list, and a repeated id', () => {
    const two = doublePack() + doublePack().replace('puzzles:\n', '');
    expect(readPack(two, 'seed').errors).toEqual(['Line 23, puzzle “secret-double”, id: is used twice.']);
  });

  it('is bounded in size, aliases and depth', () => {
    const levels = Array.from(
      { length: 9 },
      (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
    );
    expect(readPack(['a0: &a0 x', ...levels].join('\n')).errors[0]).toContain('alias');
    expect(readPack(`${DRAWN}#${'x'.repeat(300_000)}`).errors).toEqual([
      expect.stringContaining('A pack may be at most 256 KiB'),
    ]);
    for (const text of ['['.repeat(50_000), 'puzzles: &a [*a]', '', 'hello'])
      expect(readPack(text).errors.length).toBeGreaterThan(0);
  });
});

describe('drawn tests', () => {
  const puzzle = puzzleFrom(DRAWN);

  it('begin with the edges, and differ by seed after that', () => {
    const [one, other] = [drawInputs(puzzle, 'one'), drawInputs(puzzle, 'other')];
    expect(one.slice(0, 4)).toEqual(['-5 0', '1000 1000', '-5 1000', '1000 0']);
    expect(new Set([...one, ...other]).size).toBe(16);
  });

  it('are the same for a seed in every release', () => {
    expect(drawInputs(puzzle, 'one').slice(4, 7)).toMatchInlineSnapshot(`
      [
        "15 122",
        "892 837",
        "95 412",
      ]
    `);
  });
});

describe('tests that cannot be trusted', () => {
  const withTests = (...tests) => doublePack() + tests.map((test) => `      - ${test}\n`).join('');

  it.each(['{ input: 3, output: 7 }', '{ input: "+03", output: 6 6 }'])(
    'are refused when %s contradicts another',
    (test) => {
      expect(readPack(withTests(test), 'seed').errors).toEqual([
        'Line 23, puzzle “secret-double”, tests[12].output: differs from that of tests[3], which has the same input, so no program could pass both.',
      ]);
    },
  );

  it('may be prefixes of one another, but not disagree', () => {
    const prefixes = (last) =>
      `id: a\ntitle: A\nstatement: A\ndifficulty: 1\npoints: 1\nlanguages: [runes]\nsteps: 9\nmatch: prefix\nexamples: [{ output: 1 2 }]\ntests: [{ output: ${last} }]`;
    expect(readPack(prefixes('1 2 3'), 'seed').warnings).toEqual([]);
    expect(readPack(prefixes('1 3 3'), 'seed').errors[0]).toContain('differs from that of examples[1]');
  });

  it('get a warning when they repeat, or when one answer passes most', () => {
    const constant = expect.stringContaining('examples: a program that always prints “0”');
    expect(readPack(doublePack(), 'seed').warnings).toEqual([constant]);
    expect(readPack(withTests('{ input: 0, output: 0 }', '{ input: 3, output: 6 }'), 'seed').warnings).toEqual([
      constant,
      expect.stringContaining(
        'Line 11, puzzle “secret-double”, tests: 2 of the 13 hidden tests repeat an earlier test.',
      ),
    ]);
    const lopsided = doublePack().replace(/output: \d\d/g, 'output: 1');
    expect(readPack(lopsided, 'seed').warnings[1]).toContain('the one answer “1” passes 7 of the 11 hidden tests');
    expect(readPack(lopsided.replace('steps:', 'scoring: all\n    steps:'), 'seed').warnings).toEqual([]);
  });

  it('do not get a max_size that the reference is over', () => {
    expect(readPack(`${DRAWN}max_size: { kreslo: 4 }`, 'seed').errors[0]).toContain(
      'max_size: is below the size of the reference, which is 5',
    );
  });
});

describe('a pack that was copied from somewhere', () => {
  it.each([
    ['a fence', `\`\`\`yaml\n${DRAWN}\`\`\`\n`],
    ['a fence among words', `Here is the pack:\n\n~~~\n${DRAWN}~~~\nGood luck!`],
    ['an unclosed fence', `\`\`\`\n${DRAWN}`],
    ['no-break indents', DRAWN.replace(/^ +/gm, (spaces) => '\u00a0'.repeat(spaces.length))],
    ['no-break spaces after keys and dashes', DRAWN.replace(/([:,{-]) /g, '$1\u00a0').replaceAll(' }', '\u202f}')],
  ])('is read with %s', (_, text) => {
    expect(puzzleFrom(text)).toEqual(puzzleFrom(DRAWN));
  });

  it('keeps its line numbers and the no-break spaces in its words, and names a damaged line', () => {
    expect(readPack(`\`\`\`\n${DRAWN.replace('100', 'x')}\`\`\``).errors[0]).toMatch(/^Line 6,/);
    expect(puzzleFrom(DRAWN.replace('Add them', 'v\u00a0lese')).statement).toBe('v\u00a0lese.');
    expect(readPack(DRAWN.replace('them', 'th\ufffdm')).errors[0]).toMatch(/^Line 3 has a byte/);
  });
});
