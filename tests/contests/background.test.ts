import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { postWhatIsDue } from '../../src/contests/announcements.js';
import { startBackgroundWork } from '../../src/contests/background.js';
import { updateChannel } from '../../src/contests/channel-updates.js';
import { createLog } from '../../src/log.js';
import { findContest, updateContest } from '../../src/store/contests.js';
import { deleteContest } from '../../src/store/deletion.js';
import { countWithStatus } from '../../src/store/submissions.js';
import { DOUBLE, HALF_RIGHT } from '../support/packs.js';
import { judgeHere, openContest } from '../support/stored-contest.js';

const log = createLog('silent');

afterEach(() => vi.useRealTimers());

function start({ db, announcer }, more = {}) {
  const timing = { ...DEFAULT_TIMING, backgroundTickMs: 20 };
  const stop = startBackgroundWork({ db, announcer, log, timing, jobsOf: () => judgeHere, ...more });
  onTestFinished(stop);
}

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

it("judges a queued submission as its author's job, so that nobody gets a second worker", async () => {
  const contest = await openContest();
  const { db, id, commit } = contest;
  await commit('ana', DOUBLE, 1100);
  await commit('ben', HALF_RIGHT, 1200);
  await db.updateTable('submissions').set({ claimed_until: 0 }).execute();
  const owners = {};
  const jobsOf = (owner) => (name, input) => {
    if (name === 'judge') owners[input.solution.source] = owner;
    return judgeHere(name, input);
  };
  start(contest, { jobsOf });
  await eventually(async () => expect((await countWithStatus(db, id, 'pending')).count).toBe(0));
  expect(owners).toEqual({ [DOUBLE]: 'ana', [HALF_RIGHT]: 'ben' });
});

it('does not publish a contest a second time while a post outlasts its claim', async () => {
  const contest = await openContest();
  const { db, id, announcer } = contest;
  const waiting = [];
  const announce = () => new Promise((finish) => waiting.push(finish));
  start(contest, { announcer: { ...announcer, announce } });
  await eventually(() => expect(waiting).toHaveLength(1));
  for (const _ of [1, 2]) {
    await updateContest(db, id, { claimed_until: 0 });
    await eventually(async () => expect((await findContest(db, id)).claimed_until).toBeGreaterThan(0));
  }
  expect(waiting).toHaveLength(1);
  await deleteContest(db, id);
  waiting[0]();
});

it('waits twice as long after each failed post, up to five minutes, and starts afresh after a success', async () => {
  const { db, id, announcer } = await openContest();
  vi.useFakeTimers({ toFake: ['Date'], now: 1500 });
  const refuse = () => Promise.reject(new Error('Missing Access'));
  const closed = { ...announcer, boardText: () => String(Math.random()), announce: refuse, showBoard: refuse };
  const failures = new Map();
  const pauses = [];
  for (const channel of [...Array(7).fill(closed), announcer, closed]) {
    await updateChannel(
      { db, log, timing: DEFAULT_TIMING, postDue: (...due) => postWhatIsDue(db, channel, ...due), explain: String },
      await findContest(db, id),
      1500,
      failures,
    );
    pauses.push(((await findContest(db, id)).claimed_until - 1500) / 1000);
  }
  expect(pauses).toEqual([10, 20, 40, 80, 160, 300, 300, 2, 10]);
});
