import { expect, it, onTestFinished } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { isAccepted } from '../../src/puzzles/scoring.js';
import { judgeCode } from '../../src/sandbox/judging.js';
import { FairQueue } from '../../src/sandbox/queue.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { requestIn } from '../support/jobs.js';

const ENDLESS = requestIn('+A $A pop', { maxSteps: 1e10 });

it('small jobs finish while jobs of every kind that never do hold the other workers', async () => {
  const sandbox = new Sandbox({ ...DEFAULT_LIMITS, maxSteps: 1e10, jobMs: 600_000 }, { hasQuickLane: true });
  onTestFinished(() => sandbox.close());
  const stops = { output: true };
  for (const [owner, name, more] of [
    ['ana', 'run'],
    ['ben', 'run'],
    ['cy', 'run'],
    ['dana', 'dump'],
    ['eva', 'animate'],
    ['fay', 'debug', { step: 0, direction: 'forward', stops }],
    ['gus', 'trace', { from: 1, rows: 10, pageRows: 10 }],
  ])
    sandbox.run(owner, name, { request: ENDLESS, ...more }).catch(() => undefined);

  const puzzle = builtInPuzzles().find(({ id }) => id === 'add');
  for (const owner of ['hana', 'ana']) {
    const job = (name, input) => sandbox.run(owner, name, input);
    expect(
      isAccepted((await judgeCode(job, { parts: [{ text: 'in in + out end' }] }, { puzzle, seed: '' })).verdict),
    ).toBe(true);
    // A short stint cuts the search for a proof short, so on a busy machine it may take several runs to find one.
    const request = requestIn('+[]', { language: 'brainfuck', maxSteps: 100_000 });
    await expect.poll(async () => (await job('run', { request })).report.loop, { timeout: 60_000 }).toBeDefined();
  }
  // The five that had no worker are waiting for one, and have not been lost.
  await expect.poll(() => sandbox.queueDepth, { timeout: 30_000 }).toBe(5);
});

it('the quick lane takes the least tried job first, and none that has had its stints', async () => {
  const queue = new FairQueue({ main: 1, quick: 1 });
  const started = [];
  const { promise: held, resolve: release } = withResolvers();
  const job = (owner, stintsUsed, until = undefined) =>
    queue.run(owner, stintsUsed, async (lane) => {
      started.push(`${owner} ${lane}`);
      await until;
    });
  const [main, long] = [job('a', 0, held), job('b', 2)];
  await Promise.all([job('c', 0), job('d', 1), job('e', 0)]);
  release();
  await Promise.all([main, long]);
  expect(started).toEqual(['a main', 'c quick', 'e quick', 'd quick', 'b main']);
});

function withResolvers() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
