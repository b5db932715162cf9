import { expect, it } from 'vitest';
import { attempt } from '../../src/common/problem.js';
import { changeBoard } from '../../src/intake/board-changes.js';
import { applyEdits } from '../../src/machines/fixes.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { anchorsOf, breakpointsAt, writtenSquares } from '../../src/web/page/editor/breakpoints.js';
import { readAndRun } from '../support/jobs.js';

const { kreslo } = LANGUAGES;
const F = '```';

const send = (text, isForm = false) => readAndRun({ parts: [{ text, isForm }], maxSteps: 1000 }).report;

it.each([
  'c8: 5 out end',
  'C2:5 C4:out C9:end',
  'c4: v\nc4: 5\nc4: out\nc4: end',
  `${F}c3: v\nc3: 5\nc3: out\nc3: end${F}`,
  '5 v\n      c2: out\nc2:\t\tend',
  '5 v\nc2: out\nc2: end c9:\nc12:',
  '5 out end c9:',
  'с３： 5 out end',
])('%j is Kreslo, in a message and in a form, with nothing to note', (text) => {
  for (const isForm of [false, true])
    expect(send(text, isForm)).toMatchObject({ language: 'kreslo', status: 'halted', output: ['5'], notes: [] });
});

it.each([
  ['5 v\nc2: out\nc2: ned c9:', 3, 5],
  ['dup otu c9:\n5 out end', 1, 5],
  ['5 v\nc2: out\nc2: end\nc5: c2:', 4, 5],
  ['c0: 5 out end', 1, 1],
])('%j keeps its faulty row', (text, line, column) => {
  expect(send(text)).toMatchObject({ language: 'kreslo', status: 'syntax-error', error: { line, column } });
});

it('leaves out a question about a mark', () => {
  expect(send('is this how c2: works?\n5 v\nc2: out\nc2: end').output).toEqual(['5']);
});

it.each(['c2', 'c 2:', 'c2 :', 'col2:', '2:'])('mends %j', (slip) => {
  const source = `5 v\n${slip} out\nc2: end`;
  expect(applyEdits(source, attempt(() => kreslo.parse(source)).problem.fix.edits)).toBe('5 v\nc2: out\nc2: end');
});

it('says that Azimuth has no marks', () => {
  expect(send('azimuth\nINIT\nc2: HALT').error.hint).toContain('Only Kreslo');
});

it.each([
  ['r2c6 end', '1 2 3 4 v\nc5:     out end'],
  ['r2c3 7', '1 2 3 4   v\nc3: 7 c5: out'],
  ['insert column 2', '1 . 2 3 4 v\nc6:       out'],
  ['delete column 1', '2 3 4 v\nc4:   out'],
])('%j keeps the marks of a board', (changes, expected) => {
  expect(changeBoard('1 2 3 4 v; c5:out', kreslo, changes)).toBe(expected);
});

it.each(['c2:', 'c1:out'])('does not set a square to %s', (text) => {
  expect(() => changeBoard('1 2', kreslo, `r1c1 ${text}`)).toThrow('exactly one square');
});

it.each([
  ['aligned', '1  2  3  4  v  # turn\nc5:         out\n.  .  .  .  end'],
  ['long', '1  2  3  4  v  # turn\n.  .  .  .  out\n.  .  .  .  end'],
  ['short', '1 2 3 4 v  # turn\nc5: out\nc5: end'],
])('converts to %s', (name, expected) => {
  const form = kreslo.forms.find((one) => one.name === name);
  expect(form.write('1 2 3 4 v  # turn\nC05:out; . . . . end')).toBe(expected);
});

it('keeps a breakpoint on a square that a mark adds', () => {
  const program = { language: 'kreslo', source: '1 c9: end' } as const;
  const breakpoints = { lines: [], squares: [[0, 4] as const, [0, 8] as const] };
  expect(breakpointsAt(program, anchorsOf(program, breakpoints))).toEqual(breakpoints);
});

it('adds no squares to a board for marks that make it too large', () => {
  expect(writtenSquares({ language: 'kreslo', source: 'c200000:\n'.repeat(1000) })).toHaveLength(1000);
});
