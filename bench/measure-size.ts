// Run as a child process with --expose-gc. Arguments: a subject and a size. Prints time and memory as JSON.

import { GCProfiler, getHeapStatistics } from 'node:v8';
import { createContest, schedule } from '../dist/contests/organise.js';
import { putPuzzles } from '../dist/contests/set-puzzles.js';
import { loadStandings } from '../dist/contests/standings.js';
import { createTeam } from '../dist/contests/teams.js';
import { DEFAULT_LIMITS } from '../dist/jobs/limits.js';
import { read } from '../dist/jobs/read.js';
import { forgetRecentRuns } from '../dist/jobs/recent-runs.js';
import { run } from '../dist/jobs/run.js';
import { trace } from '../dist/jobs/trace.js';
import { builtInPuzzles } from '../dist/package/library.js';
import { openDatabase } from '../dist/store/open.js';
import { fillContest } from './fill-contest.js';
import { fileText, median, numbers, samples } from './support.js';

function running(text: string, input = '') {
  return () => {
    forgetRecentRuns();
    const { report } = run(
      read({ sent: { parts: [{ text: `\`\`\`\n${text}\n\`\`\`` }], input } }, DEFAULT_LIMITS),
      DEFAULT_LIMITS,
    );
    if (report.status !== 'halted') throw new Error(`The run ended with ${report.status}`);
  };
}

function tracing(from: number, rows: number) {
  const request = { language: 'kreslo', source: '+A $A pop', input: '', maxSteps: from + rows };
  return () => {
    forgetRecentRuns();
    trace({ request, from, rows, pageRows: 15, phases: false }, DEFAULT_LIMITS);
  };
}

async function ranking(size: number) {
  const db = await openDatabase(':memory:');
  const { id } = await createContest(db, { guildId: 'g', channelId: 'c', name: 'Bench', teamSize: 1 }, 0);
  const act = { db, contestId: id, now: 0 };
  await putPuzzles(act, builtInPuzzles().slice(0, 12));
  for (let team = 0; team < size / 2000; team++) await createTeam(act, { id: `user${team}`, name: '' }, `Team ${team}`);
  const contest = await schedule(act, 0, 1000);
  await fillContest(db, contest, size);
  // Standings are kept for each handle on the database, so a new handle works them out from nothing.
  return () => loadStandings(db.withSchema('main'), contest, null);
}

const SUBJECTS = {
  runes: (size) => running('cb '.repeat(size)),
  kreslo: (size) => running(`${'+A '.repeat(size)}end`),
  azimuth: (size) => running(`INIT\n${'A <- A + 1\n'.repeat(size)}HALT`),
  input: (size) => running(fileText('examples/sum.kreslo'), numbers(size, 10_000).join(' ')),
  trace: (size) => tracing(1, size),
  seek: (size) => tracing(size, 15),
  contest: ranking,
};

const action = await SUBJECTS[process.argv[2]](Number(process.argv[3]));
const time = median(await samples(15, action));

// Everything allocated on the heap: what it grew by, plus what was collected meanwhile.
gc();
const profiler = new GCProfiler();
const before = getHeapStatistics().used_heap_size;
profiler.start();
await action();
const grown = getHeapStatistics().used_heap_size - before;
const collected = profiler
  .stop()
  .statistics.map(
    ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
  );
console.log(JSON.stringify({ time, memory: collected.reduce((sum, bytes) => sum + bytes, grown) / 1e6 }));
