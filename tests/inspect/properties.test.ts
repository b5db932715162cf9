import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findLoop } from '../../src/inspect/loops.js';
import { seek } from '../../src/inspect/seek.js';
import { nextStop, previousStop } from '../../src/inspect/stops.js';
import { advanceTo } from '../../src/machines/run.js';
import { programs } from '../machines/programs.js';
import { replayOf, traceOf, valuesIn } from '../support/replay.js';

const OPTIONS = { seed: 4, numRuns: 200 };
const step = fc.nat(300);

/** Plays a trace's effects on the values of step 0, knowing nothing of any language. */
function applyEffects(panels, rows) {
  const values = valuesIn(panels);
  const arrays = {};
  for (const [title, list] of Object.entries(values)) {
    for (const name of title.startsWith('Array ') ? title.slice(6).split(' = ') : []) arrays[name] = list;
  }
  for (const effect of rows.flatMap(({ effects }) => effects)) {
    const [, array, index] = /^([A-Z])\[(\d+)\]$/.exec(effect.name) ?? [];
    const name = effect.name === '[42]' ? 'W' : effect.name;
    if (effect.kind === 'set' && arrays[array]) {
      expect(arrays[array][index]).toBe(effect.before);
      arrays[array][index] = effect.after;
    } else if (effect.kind === 'set') {
      expect(values[name] ?? '0').toBe(effect.before);
      values[name] = effect.after;
      delete arrays[name];
    } else if (effect.kind === 'array') {
      arrays[name] = arrays[effect.sharedWith] ?? Array(effect.length).fill('0');
      values[name] = `array of ${effect.length.toLocaleString('en')}`;
    } else if (effect.kind === 'stack') {
      expect(
        values.Stack.splice(values.Stack.length - effect.popped.length, effect.popped.length, ...effect.pushed),
      ).toEqual(effect.popped);
    } else if (effect.kind === 'fill') {
      for (const [address, value] of effect.values.entries())
        values[address === 42 ? 'W' : `[${address}]`] = String(value);
    } else if (effect.kind === 'print') {
      values.Output?.push(...effect.values);
    }
  }
  return { values, arrays };
}

describe.each(Object.keys(programs))('%s', (language) => {
  it('seeking reaches the same state as stepping', () => {
    const property = fc.property(programs[language], step, (program, at) => {
      const replay = replayOf(program);
      const stepped = replay.start();
      const places = [];
      while (stepped.status === 'running' && stepped.steps < at) {
        places[stepped.steps] = replay.probe(stepped).place();
        stepped.advance(1);
      }
      const { moment, machine } = seek(replay, at);
      expect([machine.steps, machine.output]).toEqual([stepped.steps, stepped.output]);
      expect(replay.probe(machine).sameState(replay.probe(stepped))).toBe(true);
      expect(valuesIn(moment.panels)).toMatchObject(valuesIn(replay.probe(stepped).panels()));
      const made = places.slice(0, stepped.steps);
      for (const place of new Set(places)) expect(moment.heat[place]).toBe(made.filter((one) => one === place).length);
    });
    fc.assert(property, OPTIONS);
  });

  it("a trace's changes, applied in order, give the dump", () => {
    const property = fc.property(programs[language], step, (program, at) => {
      const replay = replayOf(program, at, 1_000_000);
      const { values, arrays } = applyEffects(seek(replay, 0).moment.panels, traceOf(replay, at));
      const { panels } = seek(replay, at).moment;
      const { IP, 'Input left': _, 'Call stack': calls = [], D, ...dumped } = valuesIn(panels);
      expect(values.calls ?? '0').toBe(String(calls.length));
      for (const [name, value] of Object.entries(dumped)) {
        if (name.startsWith('Array '))
          for (const holder of name.slice(6).split(' = ')) expect(arrays[holder]).toEqual(value);
        else expect([name, values[name === '[42]' ? 'W' : name]]).toEqual([name, value]);
      }
      if (language !== 'kreslo') {
        if (D !== undefined) expect(values.D).toBe(D);
        return;
      }
      const window = panels.find(({ title }) => title === 'D');
      for (let index = 0; index < (window?.length ?? 0); index++) {
        const { label, value } = window.at(index);
        expect(values[`D${label.replace('A', values.A)}`] ?? '0').toBe(value);
      }
    });
    fc.assert(property, OPTIONS);
  });

  it('a watch stops at exactly the steps that the trace says wrote it, in both directions', () => {
    const watch = { runes: 'W', kreslo: 'A', cpu: 'A', azimuth: 'Z', brainfuck: '[13]' }[language];
    const property = fc.property(programs[language], step, (program, at) => {
      const replay = replayOf(program, 300);
      const rows = traceOf(replay, 300);
      // An element of Z may also be written through another register.
      fc.pre(!rows.some(({ effects }) => language === 'azimuth' && effects.some(({ name }) => name?.includes('['))));
      const writes = rows
        .filter(({ effects }) => effects.some(({ kind, name }) => kind === 'fill' || name === watch))
        .map((row) => row.step);
      expect(nextStop(replay, at, { watch })?.step).toBe(writes.find((one) => one > at));
      expect(previousStop(replay, at, { watch })?.step).toBe(
        writes
          .filter((one) => one <= at)
          .map((one) => one - 1)
          .at(-1),
      );
    });
    fc.assert(property, OPTIONS);
  });

  it('the proof never fires on a program that stops under a larger cap, and its lap really repeats', () => {
    let proofs = 0;
    const property = fc.property(programs[language], fc.integer({ min: 1, max: 20 }), (program, cap) => {
      const replay = replayOf(program, cap, Number.POSITIVE_INFINITY);
      let polls = 0;
      const loop = findLoop(replay, cap, () => polls++ > 500);
      if (!loop) return;
      proofs++;
      const { status, output } = advanceTo(replay.start(), Math.max(50_000, loop.from + 3 * loop.period));
      expect(status).toBe('running');
      const lap = (index) =>
        output
          .slice(loop.printedBefore + index * loop.printedCount)
          .slice(0, loop.printed.length)
          .map(String);
      expect([lap(0), lap(2)]).toEqual([loop.printed, loop.printed]);
    });
    fc.assert(property, OPTIONS);
    expect(proofs).toBeGreaterThan(0);
  });
});
