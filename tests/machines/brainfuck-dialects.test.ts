import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { findLoop } from '../../src/inspect/loops.js';
import { seek } from '../../src/inspect/seek.js';
import { nextStop, normalStops, previousStop } from '../../src/inspect/stops.js';
import { dialectEdit, dialectOf } from '../../src/machines/brainfuck/dialect.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { tapeSlot } from '../../src/render/picture/tape.js';
import { rowSummary } from '../../src/render/trace.js';
import { groupOf } from '../../src/web/worker/values.js';
import { replayOf, traceOf } from '../support/replay.js';

const { brainfuck } = LANGUAGES;
const SHEBANG = '#!/usr/bin/env -S bf # a.b';
const result = (source, input = '') => run({ language: 'brainfuck', source, input });
const replay = (source) => replayOf({ language: 'brainfuck', source });

it.each([
  ['dialect: eof=zero\n+,.', { output: ['0'] }],
  ['\ufeff\r\n \r\n DIALECT:Cells=16\tEOF=MAX\r\n,.[-]', { output: ['255'], steps: 3 + 2 * 65_535 }],
  [`\ufeff${SHEBANG}\n\ndialect: tape=both\n<-.`, { output: ['255'], steps: 3 }],
  ['dialect: tape=both\n+[<+]', { steps: 196_610, error: { message: 'The pointer cannot go left of cell -65,536.' } }],
  ['dialect: eof=-1\n,.', { output: ['255'], steps: 3 }],
  ['note\ndialect: eof=zero\n+,.', { output: ['1'] }],
  ['#!+\n+.', { output: ['2'] }],
  ['\n#!/+\n+.', { output: ['2'] }],
  [SHEBANG, { status: 'syntax-error' }],
])('runs %j', (source, expected) => {
  expect(result(source)).toMatchObject(expected);
});

it.each([
  ['dialect: cells=16 +[#-]', []],
  ['dialect: eof=zero\n,', ['set the cell to 0.']],
  ['dialect: eof=max cells=32\n,', ['set the cell to 4,294,967,295.']],
  ['dialect: cells=64\n+', ['“cells=64”. Its words are eof=keep, eof=zero, eof=max, cells=8,']],
  ['dialect: eof=-1\n+', ['does not know “eof=-1”', 'its “-” became part of the program']],
  ['dialect: cells=16, tape=both\n+', ['its “,” became part', 'left the cell as it was']],
  ['dialect: cells=16.\n+', ['its “.” became part']],
  ['dialect: cells=16 cells=32\n+', ['it was read as cells=32']],
])('notes what is odd in %j', (source, notes) => {
  expect(replay(source).at(100).notes()).toEqual(notes.map((note) => expect.stringContaining(note)));
});

it.each([
  [',', { eof: 'zero' }, 'dialect: eof=zero\n,'],
  [',', {}, ','],
  ['\ufeff,', { tape: 'both', cells: 16 }, '\ufeffdialect: cells=16 tape=both\n,'],
  [`${SHEBANG}\r\n,`, { eof: 'max' }, `${SHEBANG}\r\ndialect: eof=max\r\n,`],
  ['Dialect: EOF=max odd cells=16 ,', { eof: 'zero', tape: 'both' }, 'Dialect: eof=zero odd cells=16 tape=both ,'],
  ['dialect: eof=max eof=keep\n,', { eof: 'zero' }, 'dialect: eof=zero eof=zero\n,'],
  ['dialect:odd,', { eof: 'zero' }, 'dialect: eof=zero odd,'],
])('edits %j to have %j', (source, change, expected) => {
  const { start, end, text } = dialectEdit(source, change);
  expect(source.slice(0, start) + text + source.slice(end)).toBe(expected);
  expect(dialectOf(expected)).toEqual({ ...dialectOf(source), ...change });
});

it.each([
  [`${SHEBANG}\n\nDialect: EOF=zero\n+,.`, `${SHEBANG}\nDialect: EOF=zero\n+,.`, 'dialect: eof=zero\n+,.'],
  ['dialect: cells=16, tape=both <.', 'dialect: cells=16, tape=both\n<.', 'dialect: cells=16 tape=both\n,<.'],
  ['dialect: [ eof=max ],.', 'dialect: [ eof=max\n]\n,.', 'dialect: eof=max\n[],.'],
  ['\n#!/ one\n+.', ' #!/ one\n+.', '+.'],
])('converts %j and keeps its meaning', (source, ...forms) => {
  expect(brainfuck.forms.map(({ write }) => write(source))).toEqual(forms);
  for (const form of forms) expect(result(form)).toEqual(result(source));
});

it('colours the known words, and nothing of a shebang', () => {
  const written = brainfuck.instructionsIn(`${SHEBANG}\ndialect: odd, eof=zero\n+`);
  expect(written.map(({ text }) => text)).toEqual(['dialect:', ',', 'eof=zero', '+']);
});

describe('inspecting', () => {
  it('counts a comma at the end of the input as a write', () => {
    const run = replay('dialect: eof=max cells=16 tape=both\n<,+');
    expect(rowSummary(traceOf(run, 2)[1])).toMatch(/no input.*\[-1\] 0 → 65535/);
    expect(nextStop(run, 0, normalStops(run, { watch: '-1' }))).toEqual({ step: 2, reason: 'watch' });
    expect(() => normalStops(replay('+'), { watch: '[-1]' })).toThrow('is not a cell');
  });

  it('proves a loop only once a wide cell has wrapped', () => {
    expect(findLoop(replay('dialect: cells=16 tape=both\n+[<+>]'), 1000)?.period).toBe(4 * 65_536);
  });

  it('shows both sides of cell 0, with every digit', () => {
    const run = replay('dialect: cells=32 tape=both\n+<<<->>>');
    const { moment, machine } = seek(run, 100);
    const tape = moment.panels.find(({ kind }) => kind === 'tape');
    const { values } = groupOf(tape, run.probe(machine));
    expect(values.filter(({ text }) => text !== '0')).toMatchObject([
      { text: '4294967295', watch: '[-3]' },
      { text: '1', watch: '[0]', isMarked: true },
    ]);
    const slot = tapeSlot(336);
    slot.note(tape, moment);
    expect(slot.draw(tape, moment, 0).shapes.map(({ text }) => text)).toEqual(
      expect.arrayContaining(['-3', '4294967295']),
    );
  });

  it('weighs a checkpoint by the cells that it holds, and keeps it apart from its run', () => {
    const machine = replay('dialect: tape=both\n+[<+]').at(100);
    const copy = machine.copy();
    machine.advance(1_000_000);
    expect([copy.tape.used().length, machine.tape.used().length]).toEqual([34, 65_537]);
    expect([copy.weight() < 16_000, machine.weight() > 4 * 131_072]).toEqual([true, true]);
  });
});

describe('# as a stop', () => {
  const stops = { place: '#' };

  it.each([
    ['++[-#]+', [4, 6]],
    ['++[#-]#+', [3, 5, 7]],
    ['[#]+ ## +', [2]],
    [`${SHEBANG}\n+#+#`, [1, 2]],
  ])('is met in %j', (source, steps) => {
    const run = replay(source);
    expect(normalStops(run, stops).place).toBe('#');
    expect([0, ...steps].map((from) => nextStop(run, from, stops)?.step)).toEqual([...steps, undefined]);
    expect(steps.map((from) => previousStop(run, from, stops)?.step)).toEqual([undefined, ...steps.slice(0, -1)]);
  });

  it('is met at the start only on the way back', () => {
    const run = replay('#++');
    expect([nextStop(run, 0, stops), previousStop(run, 2, stops)?.step]).toEqual([undefined, 0]);
  });

  it('has to be in the source', () => {
    expect(() => normalStops(replay(`${SHEBANG}\n+`), stops)).toThrow('There is no # in this program');
  });
});
