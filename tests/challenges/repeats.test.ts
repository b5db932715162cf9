import { afterEach, expect, it, vi } from 'vitest';
import { joinRound } from '../../src/challenges/players.js';
import { postNewRound, roundDuty } from '../../src/challenges/posts.js';
import { repeatDuty } from '../../src/challenges/repeat-duty.js';
import { setRepeat, startRepeatNow, stopRepeat } from '../../src/challenges/repeats.js';
import { runningIn, startRound } from '../../src/challenges/rounds.js';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { PostFailure, updateChannel } from '../../src/contests/channel-updates.js';
import { makeFreshPuzzle } from '../../src/contests/fresh.js';
import { judgeSubmission } from '../../src/contests/judge-submission.js';
import { isSameIdea } from '../../src/contests/same-puzzle.js';
import { commitSubmission } from '../../src/contests/submit.js';
import { createLog } from '../../src/log.js';
import { buildPuzzle } from '../../src/puzzles/fresh/build.js';
import { COMPOSED } from '../../src/puzzles/fresh/composed/index.js';
import { FAMILIES } from '../../src/puzzles/fresh/families/index.js';
import { challengeTotals, countRounds } from '../../src/store/challenges.js';
import { puzzlesOf } from '../../src/store/contest-puzzles.js';
import { familiesUsedIn, takeFamily } from '../../src/store/families.js';
import { claimDue } from '../../src/store/posting.js';
import { findRepeat } from '../../src/store/repeats.js';
import { padded } from '../support/challenge.js';
import { openTestDatabase } from '../support/database.js';
import { jobHere } from '../support/jobs.js';
import { person } from '../support/stored-contest.js';

const PLACE = { guildId: 'g', channelId: 'c' };
const SETUP = { language: 'runes', difficulty: 1, goal: 'smallest', isMystery: false, kind: 'write' };
const AT_SIX = { hour: 18, minute: 0, zone: 'UTC' };

afterEach(() => vi.useRealTimers());

/** Sets the clock to a day of March and a time, such as `02 18:00`. */
function goTo(time) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(`2027-03-${time.replace(' ', 'T')}Z`) });
  return Date.now();
}

async function openDaily(setup = {}, schedule = AT_SIX) {
  const db = await openTestDatabase();
  await setRepeat(db, PLACE, { ...SETUP, ...setup }, schedule, goTo('01 12:00'));
  const news = [];
  const nonces = new Set();
  const channel = { isClosed: false, isKnownClosed: false };
  const post = (text) => {
    if (channel.isClosed) throw new PostFailure('closed', 'closed');
    return String(news.push(text));
  };
  const announcer = {
    boardText: () => 'board',
    showBoard: async ({ round }) =>
      post(`${round.name} until ${new Date(round.ends_at).toISOString().slice(8, 16).replace('T', ' ')}`),
    postResult: async ({ round, ranking, isCorrection }) => ({
      id: post(
        [round.name, isCorrection ? 'corrected result' : 'result', ...ranking.map(({ name }) => name)].join(' '),
      ),
      isWhole: true,
    }),
    // Discord drops a post that repeats a nonce.
    postPause: async (_, round, nonce) => nonces.has(nonce) || (post(`${round.name} pause`) && nonces.add(nonce)),
    checkChannel: () => channel.isKnownClosed && channel.isClosed && post(''),
  };
  const timing = { ...DEFAULT_TIMING, channelQuietMs: 0 };
  const explain = (error) => expect.unreachable(error.stack);
  const services = { db, log: createLog('silent'), timing, job: jobHere, announcer, explain };
  const running = () => runningIn(db, 'g', 'c');
  return {
    db,
    services,
    channel,
    running,
    repeat: () => findRepeat(db, 'channel_id', 'c'),
    join: async (name) => joinRound({ db, contestId: (await running()).id, now: Date.now() }, person(name)),
    async commit(round, name, extra, arrivedAt) {
      const [puzzle] = await puzzlesOf(db, round.id);
      const code = { language: 'runes', source: padded(puzzle.reference.source, extra), input: '' };
      const entry = { id: name, scope: 'g', person: person(name), puzzle, contest: round, code, arrivedAt };
      return (await commitSubmission(db, entry)).submission;
    },
    /** What two processes post by that time, each doing the background work three times over. */
    async postsBy(time) {
      const now = goTo(time);
      const duties = [repeatDuty(services), roundDuty(services)];
      for (let pass = 0; pass < 3; pass++) {
        for (const duty of duties) {
          // Both start a round, as when one's claim has run out.
          const copies = duty.due.table === 'repeats' && !channel.isClosed ? 2 : 1;
          for (const row of await claimDue(db, duty.due, now, now + 1, 50))
            await Promise.all(Array.from({ length: copies }, () => updateChannel(services, duty, row, now)));
        }
      }
      return news.splice(0);
    },
  };
}

it('posts each result before the next round, pauses after three that nobody tried, and can be resumed', async () => {
  const { db, postsBy, join, repeat } = await openDaily();
  expect(await postsBy('01 17:59')).toEqual([]);
  expect(await postsBy('01 18:00')).toEqual(['Challenge 1 until 02 18:00']);
  expect(await postsBy('02 18:00')).toEqual(['Challenge 1 result', 'Challenge 2 until 03 18:00']);
  await postsBy('03 18:00');
  await join('ana');
  for (const day of ['04', '05', '06']) expect(await postsBy(`${day} 18:00`)).toHaveLength(2);
  expect(await postsBy('07 18:00')).toEqual(['Challenge 6 result', 'Challenge 6 pause']);
  expect(await postsBy('20 09:00')).toEqual([]);

  await startRepeatNow(db, await repeat(), Date.now());
  expect(await postsBy('20 09:00')).toEqual(['Challenge 7 until 20 18:00']);
  for (const day of ['20', '21']) expect((await postsBy(`${day} 18:00`))[1]).toContain('until');
  await stopRepeat(db, await repeat());
  expect(await postsBy('30 18:00')).toEqual(['Challenge 9 result']);
});

it.each([
  ['nothing', null],
  ['a record', 0],
])('with %s else to post, a round waits for a slow result, but not for one that a rush holds up', async (_, due_at) => {
  const { db, services, postsBy } = await openDaily();
  const { due } = repeatDuty(services);
  const isDueAt = async (time) => (await claimDue(db, due, goTo(time), 0, 1)).length > 0;
  await postsBy('01 18:00');
  await db.updateTable('repeats').set({ due_at }).execute();
  expect([await isDueAt('02 18:00:02'), await isDueAt('02 18:00:04')]).toEqual([false, true]);

  await claimDue(db, roundDuty(services).due, goTo('02 18:00:01'), goTo('02 18:00:21'), 1);
  // Once the claim has run out, as after a crash, the result has a few seconds to be claimed again.
  expect([await isDueAt('02 18:00:04'), await isDueAt('02 18:00:22')]).toEqual([false, false]);
  expect(await isDueAt('02 18:00:25')).toBe(true);
});

it.each([
  ['09 10:00', '09 18:00'],
  ['09 17:30', '10 18:00'],
])('posts one round when the bot is back on %s, and that lasts until %s', async (back, end) => {
  const { postsBy } = await openDaily();
  await postsBy('01 18:00');
  expect(await postsBy(back)).toEqual(['Challenge 1 result', `Challenge 2 until ${end}`]);
});

it("waits for somebody's round in its channel, and lets no further one in first", async () => {
  const { db, services, postsBy } = await openDaily({ minutes: 30 });
  const start = (arrivedAt) =>
    startRound(db, jobHere, { ...PLACE, challenge: { ...SETUP, minutes: 10 } }, { userId: 'ana', arrivedAt });
  await postNewRound(services, await start(goTo('01 17:55')));
  expect(await postsBy('01 18:00')).toEqual(['Challenge 1 until 01 18:05']);
  await expect(start(goTo('01 18:05'))).rejects.toThrow('about to start');
  expect(await postsBy('01 18:05')).toContain('Challenge 2 until 01 18:35');
});

it.each([true, false])(
  'waits while its channel is closed (known beforehand: %s), and then goes on',
  async (isKnown) => {
    const { db, channel, postsBy, running, repeat } = await openDaily();
    for (const day of ['01', '02', '03']) await postsBy(`${day} 18:00`);
    Object.assign(channel, { isClosed: true, isKnownClosed: isKnown });
    for (const day of ['04', '05', '06', '07', '08', '09', '10']) {
      expect([await postsBy(`${day} 18:00`), await running()]).toEqual([[], undefined]);
    }
    channel.isClosed = false;
    expect((await postsBy('11 09:00')).sort()).toEqual(['Challenge 3 result', 'Challenge 4 until 11 18:00']);
    expect([await countRounds(db, 'g'), await repeat()]).toMatchObject([4, { untried: 0, post_failure: null }]);
  },
);

it('the notice of a pause waits for its channel, however long', async () => {
  const { db, channel, postsBy } = await openDaily();
  await postsBy('01 18:00');
  channel.isClosed = true;
  await db.updateTable('repeats').set({ next_at: null, due_at: 0 }).execute();
  for (const day of ['02', '05', '20']) await postsBy(`${day} 12:00`);
  channel.isClosed = false;
  expect(await postsBy('21 12:00')).toEqual(['Challenge 1 pause']);
});

it.each([
  ['01 17:30', {}, '01 18:00'],
  ['01 17:59', {}, '01 18:00'],
  ['01 17:30', { minutes: 10 }, '01 17:40'],
  ['01 13:00', {}, '01 18:00'],
])('a round that is asked for on %s leaves a weekly challenge its time (%o)', async (asked, setup, end) => {
  const { db, postsBy, repeat } = await openDaily(setup, { ...AT_SIX, weekday: 1 });
  await startRepeatNow(db, await repeat(), goTo(asked));
  expect(await postsBy(asked)).toEqual([`Challenge 1 until ${end}`]);
  expect((await postsBy('01 18:00')).at(-1)).toMatch(/^Challenge 2 until/);
});

it('a new schedule cuts the running round short', async () => {
  const { db, postsBy } = await openDaily();
  await postsBy('01 18:00');
  await setRepeat(db, PLACE, SETUP, { ...AT_SIX, hour: 8 }, goTo('01 20:00'));
  expect(await postsBy('02 08:00')).toEqual(['Challenge 1 result', 'Challenge 2 until 03 08:00']);
});

it('a result waits for the judge, and is corrected for a solution that was sent in time and came late', async () => {
  const { db, postsBy, running, commit } = await openDaily({ minutes: 10 });
  await postsBy('01 18:00');
  const [round, inTime] = [await running(), goTo('01 18:09')];
  const pending = await commit(round, 'ana', 2, inTime);
  expect(await postsBy('01 18:10')).toEqual([]);
  await judgeSubmission(db, jobHere, pending);
  expect(await postsBy('01 18:10')).toEqual(['Challenge 1 result ana']);
  await judgeSubmission(db, jobHere, await commit(round, 'ben', 1, inTime));
  expect(await postsBy('01 18:11')).toEqual(['Challenge 1 corrected result ben ana']);
  await expect(commit(round, 'cy', 0, Date.now())).rejects.toThrow('has ended');
  const totals = await challengeTotals(db, 'g', 0);
  expect(totals.map(({ user_id, points, won }) => [user_id, points, won]).sort()).toEqual([
    ['ana', 100, 0],
    ['ben', 100, 1],
  ]);
});

it('a server gets no family twice while others are unused, also when several ask at once', async () => {
  const db = await openTestDatabase();
  const wish = { language: 'cpu', difficulty: 1 };
  const { length } = FAMILIES.filter(({ difficulty }) => difficulty.cpu === 1);
  const families = async () => (await familiesUsedIn(db, 'g')).map(({ family }) => family);
  await Promise.all(Array.from({ length }, () => makeFreshPuzzle(db, jobHere, 'g', wish)));
  const written = await families();
  expect(written.filter((id) => FAMILIES.some((family) => family.id === id))).toHaveLength(length);
  await makeFreshPuzzle(db, jobHere, 'other', wish);
  await makeFreshPuzzle(db, jobHere, 'g', wish);
  expect(await families()).toEqual([...written, expect.stringMatching(/^mix-/)]);
});

it('a server goes through a pool once more before any family comes a third time', async () => {
  const db = await openTestDatabase();
  const wish = { language: 'cpu', difficulty: 3, isMystery: true };
  const { length } = [...FAMILIES, ...COMPOSED].filter((one) => one.difficulty.cpu === 3 && one.isGuessable);
  for (let deal = 0; deal < 2 * length; deal++) await makeFreshPuzzle(db, jobHere, 'g', wish);
  expect((await familiesUsedIn(db, 'g')).map(({ times }) => times)).toEqual(Array(length).fill(2));
});

it('a family that has been taken since it was chosen is not given again, whoever read first', async () => {
  const db = await openTestDatabase();
  await takeFamily(db, 'g', 'a', []);
  const later = await familiesUsedIn(db, 'g');
  expect([await takeFamily(db, 'g', 'b', []), await takeFamily(db, 'g', 'b', later)]).toEqual([true, false]);
});

it.each(['write', 'gaps'])('a contest is not dealt the very puzzle that a round to %s has shown', async (kind) => {
  const db = await openTestDatabase();
  const asked = { userId: 'ana', arrivedAt: goTo('01 12:00') };
  const round = await startRound(db, jobHere, { ...PLACE, challenge: { ...SETUP, kind, minutes: 10 } }, asked);
  const [[shown], [{ family }]] = [await puzzlesOf(db, round.id), await familiesUsedIn(db, PLACE.guildId)];
  goTo('01 13:00');
  const [statement] = shown.statement.split(' The program that you are given');
  const dealsItAgain = async (name, wish) =>
    wish.excluded.includes(family)
      ? jobHere(name, wish)
      : { family, puzzle: { ...shown, id: shown.freshId, statement } };
  const puzzle = await makeFreshPuzzle(db, dealsItAgain, PLACE.guildId, { language: 'runes', difficulty: 1 });
  expect(puzzle.statement).not.toBe(statement);
});

it('fresh puzzles that share a story and a title are not taken for copies of each other', () => {
  const [one, other] = ['sum cap give', 'sum floor give'].map((name) =>
    COMPOSED.find((family) => family.name === name),
  );
  const puzzle = buildPuzzle(one, { seed: 'oak' });
  expect(isSameIdea(puzzle, { ...puzzle, id: `${other.id}-12345` })).toBe(false);
  expect(isSameIdea(puzzle, buildPuzzle(one, { seed: 'elm' }))).toBe(true);
});
