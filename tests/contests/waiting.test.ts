// What waits for a submission that is still being judged, and what does not.
import { expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { startBackgroundWork } from '../../src/contests/background.js';
import { judgeSubmission } from '../../src/contests/judge-submission.js';
import { removeTeam } from '../../src/contests/removal.js';
import { dropPuzzle, putPuzzles, rejudge } from '../../src/contests/set-puzzles.js';
import { createLog } from '../../src/log.js';
import { findSubmission } from '../../src/store/submissions.js';
import { DOUBLE, drawnPack, HALF_RIGHT, puzzleFrom } from '../support/packs.js';
import { judgeHere, openContest } from '../support/stored-contest.js';

const posts = (news) => news.filter((one) => /^(?:first-solve|waiting|final)/.test(one));

async function withTwoPuzzles() {
  const contest = await openContest();
  await putPuzzles(contest.at(0), [puzzleFrom(drawnPack())]);
  return contest;
}

it('a first solve does not wait for another puzzle, and a late final result says so once', async () => {
  const { commit, send, look, judgePending } = await withTwoPuzzles();
  await commit('ben', HALF_RIGHT, 1100, 'slow', 'drawn-double');
  await send('ana', DOUBLE, 1200);
  expect(posts(await look(1300))).toEqual(['first-solve Red']);
  expect([posts(await look(2100)), posts(await look(9000)), posts(await look(9900))]).toEqual([[], ['waiting'], []]);
  await judgePending();
  expect(posts(await look(9950))).toEqual(['final']);
});

it.each([
  ['a team that has solved the puzzle', ({ send }) => send('ben', DOUBLE, 1050, 'solved', 'drawn-double')],
  ['a removed team', ({ at }) => removeTeam(at(1500), 'Blue')],
  ['a dropped puzzle', ({ at }) => dropPuzzle(at(1500), 'drawn-double')],
])('the final result does not wait for %s', async (_, makeIrrelevant) => {
  const contest = await withTwoPuzzles();
  await contest.commit('ben', HALF_RIGHT, 1100, 'slow', 'drawn-double');
  await makeIrrelevant(contest);
  expect(await contest.look(2100)).toContain('final');
});

it('the final result waits for a solve that is being judged again', async () => {
  const { at, send, look } = await openContest();
  await send('ana', DOUBLE, 1100);
  await rejudge(at(1500), 'secret-double');
  expect(posts(await look(2100))).toEqual([]);
});

it("in the background, one person's slow submissions hold up nobody else's", async () => {
  const { db, announcer, commit } = await openContest();
  for (let copy = 0; copy < 25; copy++) await commit('ana', `${DOUBLE} # ${copy}`, 1100);
  const { id } = await commit('ben', DOUBLE, 1200);
  await db.updateTable('submissions').set({ claimed_until: 0 }).execute();
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const jobsOf = (owner) => async (name, input) =>
    judgeHere(name, owner === 'ana' ? await held.then(() => input) : input);
  const timing = { ...DEFAULT_TIMING, backgroundTickMs: 20 };
  onTestFinished(startBackgroundWork({ db, announcer, log: createLog('silent'), timing, jobsOf }));
  onTestFinished(release);
  await expect.poll(async () => (await findSubmission(db, id)).status, { timeout: 30_000 }).toBe('judged');
});

it('a submission that is sent again while it is being judged is judged once', async () => {
  const { db, commit } = await openContest();
  const submission = await commit('ana', DOUBLE, 1100);
  const job = vi.fn(judgeHere);
  const [first, second] = await Promise.all([1, 2].map(() => judgeSubmission(db, job, submission)));
  expect([second, job.mock.calls.filter(([name]) => name === 'readSolution').length]).toEqual([first, 1]);
});

it('a database outage in mid-judging leaves the submission pending', async () => {
  const { db, commit } = await openContest();
  const submission = await commit('ana', DOUBLE, 1100);
  const outage = Object.assign(new Error('refused'), { code: 'ECONNREFUSED' });
  await expect(judgeSubmission(db, () => Promise.reject(outage), submission)).rejects.toBe(outage);
  expect((await findSubmission(db, submission.id)).status).toBe('pending');
});
