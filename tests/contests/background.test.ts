import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { startBackgroundWork } from '../../src/contests/background.js';
import { updateChannel } from '../../src/contests/channel-updates.js';
import { contestDuty } from '../../src/contests/duty.js';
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
  const pauses = [];
  for (const channel of [...Array(7).fill(closed), announcer, closed]) {
    const services = { db, log, timing: DEFAULT_TIMING, explain: announcer.explain };
    await updateChannel(services, contestDuty(db, channel), await findContest(db, id), 1500);
    pauses.push(((await findContest(db, id)).claimed_until - 1500) / 1000);
  }
  expect(pauses).toEqual([10, 20, 40, 80, 160, 300, 300, 2, 10]);
});

it.each([
  ['a draft', { starts_at: null, ends_at: null }, null],
  ['a scheduled contest', { starts_at: 5000, ends_at: 6000 }, 5000],
])('gives up on the posts of %s after a day of failures, until its start', async (_, times, dueAt) => {
  const { db, id, announcer } = await openContest();
  const duty = { ...contestDuty(db, announcer), post: () => Promise.reject(new Error('Missing Access')) };
  const dueAfter = async (failure_count) => {
    const contest = await updateContest(db, id, { ...times, failure_count });
    await updateChannel({ db, log, timing: DEFAULT_TIMING, explain: announcer.explain }, duty, contest, 1500);
    return (await findContest(db, id)).due_at;
  };
  expect([await dueAfter(299), await dueAfter(300)]).toEqual([1500, dueAt]);
});
