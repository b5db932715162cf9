import { expect, it } from 'vitest';
import { seek } from '../../src/inspect/seek.js';
import { layOutMoment } from '../../src/render/picture/moment.js';
import { stateText } from '../../src/render/state.js';
import { groupOf } from '../../src/web/worker/values.js';
import { replayOf } from '../support/replay.js';

/** A CPU's memory as the picture, its text version and the workbench show it. */
function shown(source, step) {
  const replay = replayOf({ language: 'cpu', source });
  const { moment, machine } = seek(replay, step);
  const texts = layOutMoment(moment, '', '').shapes.filter(({ kind }) => kind === 'text');
  const { values } = groupOf(moment.panels[0], replay.probe(machine));
  return {
    texts: texts.map(({ text }) => text),
    drawn: texts.flatMap(({ size, text }) => (size > 20 ? [text] : [])).join(''),
    state: stateText(moment),
    workbench: values.map(({ text }) => text).join(''),
  };
}

it.each([
  ['a Z in the source', 'VA Z', 0, 'VAZ'],
  ['a cell before it is written', 'RFA', 0, 'RFA'],
  ['a Z that the run stored', 'RFA', 1, 'RFA···Z'],
  ['a Z stored through a register', 'KBG NBA', 2, 'KBGNBA·Z'],
])('only filled cells show a letter: %s', (_, source, step, start) => {
  const { drawn, state, workbench } = shown(source, step);
  const memory = start.padEnd(26, '·');
  expect([drawn, workbench]).toEqual([start.replaceAll('·', ''), memory]);
  expect(state).toContain(`Memory: ${memory}\n`);
});

it('the pointer on an empty cell is marked, and said to halt', () => {
  const [before, after] = [2, 3].map((step) => shown('VA BM', step));
  expect(before.texts).toEqual(expect.arrayContaining(['[M]', '▶ IP', 'empty cell at M, which halts']));
  expect(after.texts).toEqual(expect.arrayContaining(['■ IP', 'empty cell at M: halted']));
  expect(shown('VA Z', 1).state).toContain('Next: Z at B\n');
});
