import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seek } from '../../src/inspect/seek.js';
import { previousStop } from '../../src/inspect/stops.js';
import { Timeline } from '../../src/inspect/timeline.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { forgetRecentRuns, keptWeight, MAX_KEPT_WEIGHT, trimRecentRuns } from '../../src/jobs/recent-runs.js';
import { trace } from '../../src/jobs/trace.js';
import { advanceTo } from '../../src/machines/run.js';
import { stateText } from '../../src/render/state.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { programs } from '../machines/programs.js';
import { requestIn } from '../support/jobs.js';
import { replayOf } from '../support/replay.js';

/** So close together, and so few, that short runs save, restore and drop many. */
const DENSE = { machines: 16, counts: 8, stepsPerByte: 0, lead: 3, maxMachineWeight: 300_000, maxCountWeight: 20_000 };
const TEN_MILLION_CELLS = [
  'INIT; N <- 1 << 6',
  ...[...'ABCDEFGHIJ'].map((register) => `${register} <- ARR N`),
  'LABEL L; Z <- Z + 1; A[0] <- Z; GOTO L',
].join('; ');

describe.each(Object.keys(programs))('%s', (language) => {
  it('a restored machine is a replayed one, in whatever order steps are visited', () => {
    const seen = ({ moment, machine, isEnd }) => [
      [stateText(moment), isEnd, moment.heat.join(), moment.trail.join()],
      [machine.status, machine.steps, machine.output.join(), machine.notes(), machine.fault],
    ];
    const property = fc.property(
      programs[language],
      fc.array(fc.nat(1500), { minLength: 4, maxLength: 6 }),
      (program, steps) => {
        const { replay } = replayOf(program, 1400, 60);
        const timeline = new Timeline(replay, DENSE);
        for (const step of steps) {
          const [restored, replayed] = [seek(timeline, step), seek(new Timeline(replay), step)];
          expect(seen(restored)).toEqual(seen(replayed));
          // This shows hidden state, and would spoil a checkpoint that shared anything with it.
          const [one, other] = [restored, replayed].map(({ machine }) => replay.probe(advanceTo(machine, step + 200)));
          expect(one.sameState(other)).toBe(true);
          expect(previousStop(timeline, step, { output: true })).toEqual(
            previousStop(new Timeline(replay), step, { output: true }),
          );
        }
        expect(timeline.weight).toBeLessThanOrEqual(DENSE.maxMachineWeight + DENSE.maxCountWeight);
      },
    );
    fc.assert(property, { seed: 16, numRuns: 60 });
  });
});

it('a step back, and the way back to a near stop, replay little', () => {
  const { replay } = replayOf({ language: 'runes', source: 'lb cb gb' }, 12_000_000);
  const timeline = new Timeline(replay);
  seek(timeline, 12_000_000);
  const prototype = Object.getPrototypeOf(replay.start());
  const { advance } = prototype;
  let made = 0;
  prototype.advance = function counted(budget) {
    made += budget;
    advance.call(this, budget);
  };
  try {
    expect(seek(timeline, 11_999_999).moment.heat[0]).toBe(333_333);
    expect(previousStop(timeline, 12_000_000, { watch: 'W' }).step).toBe(11_999_998);
  } finally {
    prototype.advance = advance;
  }
  expect(made).toBeLessThan(600_000);
});

it('a worker keeps to its bound, also for machines with ten million cells', () => {
  for (const comment of ['a', 'b', 'c']) {
    const request = requestIn(`${TEN_MILLION_CELLS} # ${comment}`);
    trace({ request, from: 9_000_000, phases: false, rows: 0, pageRows: 1 }, DEFAULT_LIMITS);
    trimRecentRuns();
    expect(keptWeight()).toSatisfy((weight) => weight > 80_000_000 && weight <= MAX_KEPT_WEIGHT);
  }
  expect([forgetRecentRuns(), keptWeight()]).toEqual([1, 0]);
});

it("a person's jobs go to one worker, until its checkpoints are forgotten", async () => {
  const sandbox = new Sandbox(DEFAULT_LIMITS);
  const input = { request: requestIn('abae il'), from: 1, phases: false, rows: 0, pageRows: 1 };
  for (let click = 0; click < 4; click++) await sandbox.run('ana', 'trace', input);
  expect([await sandbox.forget(), await sandbox.forget()]).toEqual([1, 0]);
  await sandbox.close();
});
