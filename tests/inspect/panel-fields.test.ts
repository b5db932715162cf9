import { describe, expect, it } from 'vitest';
import { seek } from '../../src/inspect/seek.js';
import { INSTRUCTIONS } from '../../src/machines/cpu/instructions.js';
import { stateText } from '../../src/render/state.js';
import { rowSummary } from '../../src/render/trace.js';
import { replayOf, traceOf } from '../support/replay.js';

/** The watches that the lists offer at the end of a run. The probe has to accept each. */
function watchesOf(language: string, source: string, input = ''): string[] {
  const replay = replayOf({ language, source, input });
  const { moment, machine } = seek(replay, 1000);
  return moment.panels
    .filter((panel) => panel.kind === 'sequence')
    .flatMap(({ length, at }) => Array.from({ length }, (_, index) => at(index).watch ?? []).flat())
    .map((watch) => replay.probe(machine).watch(watch).name);
}

describe('an item of a list', () => {
  it('names its element of an Azimuth array, also of a shared one', () => {
    expect(watchesOf('azimuth', 'INIT; B <- A; C <- ARR 1; HALT', '[5 6]')).toEqual(['B[0]', 'B[1]', 'C[0]']);
  });

  it('names its element of D, and all of D for the one that A picks', () => {
    expect(watchesOf('kreslo', '-A 7 =D +A 8 =D +A end')).toEqual(['D[-1]', 'D[0]', 'D']);
  });

  it.each([
    ['999999999999999', 'D[999999999999999]'],
    ['1000000000000000', 'D'],
    ['9'.repeat(30), 'D'],
  ])('offers a watch that exists at index %s', (index, watch) => {
    expect(watchesOf('kreslo', 'in =A 7 =D +A end', index)).toEqual([watch, 'D']);
  });

  it('has no watch on a stack, in the input or in the output', () => {
    expect(watchesOf('kreslo', '1 2 out end', '3')).toEqual([]);
  });
});

describe('rewording', () => {
  it('does not hide the label of an element', () => {
    const { moment } = seek(replayOf({ language: 'kreslo', source: '7 =D end' }), 3);
    const at = () => ({ label: 'at A', value: '7', watch: 'D' });
    const panels = [{ kind: 'sequence', title: 'Row', length: 1, focus: 0, at } as const];
    expect(stateText({ ...moment, panels })).toContain('Row: at A=7');
  });

  it('does not confuse an empty square with the Brainfuck command', () => {
    const summary = (language, source, place) =>
      rowSummary({ ...traceOf(replayOf({ language, source }), 1)[0], place });
    expect(summary('kreslo', '. end', 'top left')).toBe('empty square at top left');
    expect(summary('brainfuck', '.+', 'r1')).toMatch(/^\. at r1/);
  });
});

it('knows which CPU instructions write a register', () => {
  expect(INSTRUCTIONS.filter((entry) => entry.writesRegister).map((entry) => entry.letter)).toEqual([...'JAKPO']);
});
