import { text } from 'node:stream/consumers';
import Sqlite from 'libsql';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { startBackgroundWork } from '../../src/contests/background.js';
import { bytesOf, exportContest } from '../../src/contests/export.js';
import * as organise from '../../src/contests/organise.js';
import { publishSolutions } from '../../src/contests/publishing.js';
import { putPuzzles, rejudge } from '../../src/contests/set-puzzles.js';
import { loadStandings } from '../../src/contests/standings.js';
import { puzzleStatistics } from '../../src/contests/statistics.js';
import { createTeam } from '../../src/contests/teams.js';
import { setVoid } from '../../src/contests/voiding.js';
import { drawBoard } from '../../src/discord/contests/board-picture.js';
import { createLog } from '../../src/log.js';
import * as boards from '../../src/store/boards.js';
import { bestSolves, countAccepted, playersOf } from '../../src/store/challenges.js';
import { contestsOf, findContest } from '../../src/store/contests.js';
import { deleteContest, halfDeletedContests } from '../../src/store/deletion.js';
import { letOthersRun } from '../../src/store/event-loop.js';
import { PIECE_ROWS } from '../../src/store/pieces.js';
import { finishRejudgeOrders, leftToRejudge, orderRejudge } from '../../src/store/rejudging.js';
import { hasSolvedIn, roundRecordsOf, sizesReached } from '../../src/store/solutions.js';
import * as submissions from '../../src/store/submissions.js';
import { contestsJoinedBy } from '../../src/store/teams.js';
import * as voiding from '../../src/store/voiding.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';
import { storeSubmissions, watchQueries } from '../support/large-contest.js';
import { DOUBLE, doublePack, HALF_RIGHT, puzzleFrom } from '../support/packs.js';
import { judgeHere, openContest, person } from '../support/stored-contest.js';

const COUNT = 250;

// However slow the machine, a command leaves nothing to the background.
beforeEach(() => {
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(new AbortController().signal);
  return () => timeout.mockRestore();
});

async function openFullContest(count = COUNT, more?) {
  const opened = await openContest();
  await storeSubmissions(opened.db, opened.id, count, more);
  return { ...opened, contest: await findContest(opened.db, opened.id) };
}

/** How many rows each query that matches handled. No two of them may share a pass. */
function piecesIn(queries, pattern: RegExp) {
  const pieces = queries.filter(({ sql }) => pattern.test(sql));
  expect(new Set(pieces.map(({ pass }) => pass)).size).toBe(pieces.length);
  return pieces.map(({ rows }) => rows);
}

/** Fails in the second query that matches. */
function crashIn(pattern: RegExp) {
  let seen = 0;
  return ({ sql }) => {
    if (pattern.test(sql) && ++seen === 2) throw new Error('Crashed');
  };
}

function startBackground({ db, announcer }) {
  const timing = { ...DEFAULT_TIMING, backgroundTickMs: 20 };
  const jobsOf = () => judgeHere;
  onTestFinished(startBackgroundWork({ db, announcer, log: createLog('silent'), timing, jobsOf }));
}

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const SCORES = /min\("arrived_at"\) as "at"/;

it('callers who wait for a pass get one each', async () => {
  const events = [];
  const work = async () => {
    await letOthersRun();
    events.push('piece');
    setImmediate(() => events.push('pass'));
  };
  await Promise.all([work(), work(), work(), work()]);
  expect(events.join(' ')).not.toContain('piece piece piece');
});

it('the short queries of 40 commands at once do not add up to one stall', async () => {
  const { db, id } = await openContest();
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  await watchQueries(db, async (watched, queries) => {
    const command = async () => {
      await watched.selectFrom('teams').select('id').where('contest_id', '=', id).execute();
      now += 10;
    };
    await Promise.all(Array.from({ length: 40 }, command));
    expect(queries).toHaveLength(40);
    // PostgreSQL answers off this thread, so there the queries cannot add up.
    if (!process.env.TEST_POSTGRES_URL) expect(new Set(queries.map(({ pass }) => pass)).size).toBeGreaterThan(9);
  });
});

describe('standings', () => {
  it('are worked out once for 40 askers, team by team, and after a verdict for its team alone', async () => {
    const { db, contest, send, red } = await openFullContest(20);
    await watchQueries(db, async (watched, queries) => {
      const ask = () => Promise.all(Array.from({ length: 40 }, () => loadStandings(watched, contest, null)));
      expect(new Set(await ask()).size).toBe(1);
      expect(piecesIn(queries.splice(0), SCORES)).toHaveLength(2);
      await send('ana', DOUBLE, 1500);
      expect((await ask())[39].teams[0]).toMatchObject({ team: red, score: 12_000 });
      expect(queries.filter(({ sql }) => SCORES.test(sql))).toMatchObject([
        { parameters: expect.arrayContaining([red.id]) },
      ]);
    });
  });

  it('that are kept equal fresh ones after every kind of change, frozen or not', async () => {
    const { db, id, at, send, judgePending } = await openContest();
    const contest = await findContest(db, id);
    const changes = [
      () => send('ana', HALF_RIGHT, 1100),
      () => send('ben', DOUBLE, 1150),
      () => organise.freeze(at(1200)),
      () => createTeam(at(1250), person('cy'), 'Green'),
      () => send('cy', DOUBLE, 1300),
      () => putPuzzles(at(1350), [puzzleFrom(doublePack({ lastAnswer: 0 }))]),
      judgePending,
      () => putPuzzles(at(1400), [{ ...puzzleFrom(doublePack()), points: 7 }]),
      () => setVoid(at(1410), 'i1', true),
      () => setVoid(at(1420), 'i1', false),
      () => organise.unfreeze(at(1450)),
      () => organise.freeze(at(1200)),
      judgePending,
    ];
    for (const change of changes) {
      await change();
      for (const frozenAt of [null, 1200]) {
        await watchQueries(db, async (fresh) =>
          expect(await loadStandings(db, contest, frozenAt)).toEqual(await loadStandings(fresh, contest, frozenAt)),
        );
      }
    }
  });

  it('are worked out again after a failure', async () => {
    const { db, contest } = await openFullContest(2);
    const ask = async (watched) => {
      await expect(loadStandings(watched, contest, null)).rejects.toThrow('Crashed');
      expect((await loadStandings(watched, contest, null)).teams.map(({ score }) => score)).toEqual([6000, 6000]);
    };
    await watchQueries(db, ask, crashIn(SCORES));
  });

  it('are drawn once while they look the same, and a failed drawing is not kept', async () => {
    const job = vi.fn(async () => Uint8Array.of(1)).mockRejectedValueOnce(new Error('Busy'));
    const draw = (more = {}) => drawBoard('drawn-once', { title: 'Cup', rows: [], minutes: 60, ...more }, job);
    await expect(draw()).rejects.toThrow('Busy');
    await Promise.all([draw(), draw(), draw({ minutes: 61 })]);
    expect(job).toHaveBeenCalledTimes(2);
    await draw({ minutes: 62 });
    await draw({ minutes: 62, rows: [{ name: 'Red' }] });
    expect(job).toHaveBeenCalledTimes(4);
  });
});

describe('an export', () => {
  const submissionsCsv = async (db, contest) => text(bytesOf((await exportContest(db, contest))[1]));
  const READ = /^select \* from "submissions"/;

  it('reads each submission once, in pieces', async () => {
    const { db, contest } = await openFullContest();
    const queries = await watchQueries(db, async (watched) => {
      const codes = (await submissionsCsv(watched, contest)).match(/code \d+/g);
      expect([codes.length, new Set(codes).size]).toEqual([COUNT, COUNT]);
    });
    expect(piecesIn(queries, READ)).toEqual([PIECE_ROWS, PIECE_ROWS, 50]);
  });

  it('takes fewer at a time when they are large', async () => {
    const request = JSON.stringify({ parts: [{ text: 'x'.repeat(250 * 1024) }] });
    const { db, contest } = await openFullContest(7, () => ({ request }));
    expect(piecesIn(await watchQueries(db, (watched) => submissionsCsv(watched, contest)), READ)).toEqual([5, 2]);
  });

  it('fails if the contest is deleted meanwhile', async () => {
    const { db, id, contest } = await openFullContest(2);
    const [, file] = await exportContest(db, contest);
    await deleteContest(db, id);
    await expect(text(bytesOf(file))).rejects.toThrow('has been deleted');
  });
});

describe('a deletion', () => {
  const DELETE = /^delete from "submissions"/;

  it('goes in pieces, and takes the practice on its puzzles too', async () => {
    const { db, id, commit } = await openFullContest();
    await commit('ana', DOUBLE, 2500);
    const queries = await watchQueries(db, (watched) => deleteContest(watched, id));
    expect(piecesIn(queries, DELETE)).toEqual([PIECE_ROWS, PIECE_ROWS, 50, 1]);
  });

  it('that is cut short shows nothing of the contest, and is finished in the background', async () => {
    const opened = await openFullContest(COUNT, () => ({ status: 'pending' }));
    const { db, id, contest } = opened;
    await watchQueries(db, (watched) => deleteContest(watched, id), crashIn(DELETE));
    expect(await halfDeletedContests(db)).toEqual([id]);
    expect([await contestsOf(db, 'g'), await contestsJoinedBy(db, 'ana')]).toEqual([[], []]);
    expect(await submissions.claimPending(db, 1, 2, 20)).toEqual([]);
    await expect(loadStandings(db, contest, null)).rejects.toThrow('has been deleted');
    const next = await organise.createContest(db, { guildId: 'g', channelId: 'c', name: 'Next', teamSize: 2 }, 1500);
    expect(next.number).toBe(1);
    startBackground(opened);
    await eventually(async () => expect(await db.selectFrom('contests').select('id').execute()).toHaveLength(1));
    expect(await db.selectFrom('submissions').select('id').execute()).toEqual([]);
  });
});

describe('a rejudge', () => {
  const MARK = /^update "submissions" set "status"/;

  async function openHalfRejudged() {
    const opened = await openFullContest();
    const order = async (db) => expect(await rejudge({ ...opened.at(2500), db }, 'secret-double')).toBe(COUNT);
    await watchQueries(opened.db, order, crashIn(MARK));
    return opened;
  }

  it('that is cut short holds back the result, and goes on in pieces from where it was', async () => {
    const { db, id, at, look } = await openHalfRejudged();
    await db.updateTable('submissions').set({ status: 'judged' }).execute();
    expect(await submissions.countAwaitingVerdict(db, id)).toBe(COUNT - PIECE_ROWS);
    expect(await look(2500)).not.toContain('final');
    await expect(publishSolutions(at(2500))).rejects.toThrow('still being judged');
    expect(piecesIn(await watchQueries(db, (watched) => finishRejudgeOrders(watched, id)), MARK)).toEqual([100, 50]);
    expect(await db.selectFrom('submissions').select('revision').distinct().execute()).toEqual([{ revision: 1 }]);
  });

  it('is taken up by the background work', async () => {
    const opened = await openHalfRejudged();
    // Judging them is not what is tested.
    await opened.db.updateTable('submissions').set({ user_id: null }).execute();
    startBackground(opened);
    await eventually(async () => expect((await leftToRejudge(opened.db, opened.id)).size).toBe(0));
  });
});

it('erased submissions lapse in pieces, and hold back the result until they have', async () => {
  const { db, id, at, look, board } = await openFullContest(COUNT, () => ({ user_id: null, request: null }));
  const LAPSE = /^update "submissions" set "kept_share"/;
  const mend = (watched) => putPuzzles({ ...at(2500), db: watched }, [puzzleFrom(doublePack({ lastAnswer: 0 }))]);
  await watchQueries(db, mend, crashIn(LAPSE));
  expect(await look(2500)).not.toContain('final');
  expect(piecesIn(await watchQueries(db, (watched) => finishRejudgeOrders(watched, id)), LAPSE)).toEqual([100, 50]);
  expect(await board(2500)).toBe('Blue 0, Red 0');
});

it('a freeze catches up with an earlier rejudge in pieces', async () => {
  const { db, at, board } = await openFullContest(COUNT, () => ({ frozen_share: 1_000_000 }));
  const queries = await watchQueries(db, (watched) => organise.freeze({ ...at(1500), db: watched }));
  expect(piecesIn(queries, /^update "submissions"/)).toEqual([PIECE_ROWS, PIECE_ROWS, 50]);
  expect(await board(1600)).toBe('Blue 60, Red 60');
});

it('tries and solves are counted team by team', async () => {
  const { db, contest } = await openFullContest(COUNT, () => ({ passed: 6 }));
  const count = async (watched) =>
    expect(await puzzleStatistics(watched, contest)).toMatchObject([{ tries: COUNT, teams: 2, solves: 0 }]);
  expect(piecesIn(await watchQueries(db, count), /row_number/)).toEqual([1, 1]);
});

describe.skipIf(process.env.TEST_POSTGRES_URL)('SQLite finds its way through the submissions', () => {
  const board = { scope: 'g', puzzle_id: 'p' };
  const QUERIES = [
    ['accepted', (db) => boards.bestSolutions(db, { ...board, contest_id: 'c' })],
    ['accepted', (db) => boards.bestSolutions(db, { ...board, contest_id: null })],
    ['accepted', (db) => boards.leadingSolution(db, 'c', 'p', 'arrived_at')],
    ['accepted', (db) => boards.leadingSolution(db, 'c', 'p', 'size')],
    ['accepted', (db) => sizesReached(db, { ...board, contest_id: 'c' })],
    ['accepted', (db) => sizesReached(db, { ...board, contest_id: null })],
    ['accepted', (db) => bestSolves(db, 'c', 'arrived_at')],
    ['accepted', (db) => roundRecordsOf(db, 'g', 'u')],
    ['for_(frozen_)?standings', (db) => playersOf(db, 'c')],
    ['accepted', (db) => countAccepted(db, 'c')],
    ['by_person', (db) => hasSolvedIn(db, 'u', 'runes')],
    ['by_person', (db) => boards.solvedBy(db, { userId: 'u' })],
    ['for_(frozen_)?standings', (db) => boards.solvedBy(db, { id: 't', contest_id: 'c' })],
    ['for_standings', (db) => boards.scoreChanges(db, 'c', ['t', 'u'], null)],
    ['for_frozen_standings', (db) => boards.scoreChanges(db, 'c', ['t', 'u'], 1)],
    ['for_(frozen_)?standings', (db) => boards.bestTries(db, 'c', [...'abcdefghijklmnopqrstuvwxyz'])],
    ['by_scoring', (db) => boards.teamsScoredSince(db, 'c', 1)],
    ['pending', (db) => boards.undecided(db, 'c', 1)],
    ['by_person', (db) => submissions.latestOf(db, 'u', 'p', 'c')],
    ['by_arrival', (db) => submissions.latestSubmissions(db, 'c', undefined, 0, 10)],
    ['with_pack_fault', (db) => submissions.latestPackFault(db, 'c')],
    ['with_code', (db) => orderRejudge(db, 'c', 'p')],
    ['to_claim', (db) => submissions.claimPending(db, 1, 2, 20, ['u'])],
    ['for_standings', (db) => boards.countingSubmission(db, { contest_id: 'c', team_id: 't', puzzle_id: 'p' })],
    ['for_(frozen_)?standings', (db) => boards.countsByTeam(db, 'c', ['t', 'u'])],
    ['for_(frozen_)?standings', (db) => boards.idleTeamIds(db, 'c')],
    ['void', (db) => submissions.latestSubmissions(db, 'c', 'void', 0, 10)],
    ['void', (db) => voiding.countVoid(db, 'c', 'erased')],
    ['void', (db) => voiding.hasVoid(db, 'c')],
    ['by_void_program', (db) => voiding.voidWithMarks(db, ['m', 'n'])],
    ['erased', (db) => voiding.countToLapse(db, 'c', 'p')],
    ['erased', (db) => voiding.lapsePiece(db, { id: 'c' }, 'p', false)],
    ['to_freeze', (db) => submissions.freezeShares(db, { id: 'c' })],
  ];

  it('by the index that was made for each query', async () => {
    const url = await newDatabaseUrl();
    const db = await openTestDatabase(url);
    const file = new Sqlite(url);
    for (const [index, ask] of QUERIES) {
      const { sql, parameters } = (await watchQueries(db, ask)).findLast((query) => query.sql.includes('submissions'));
      const rows = file.prepare(`explain query plan ${sql}`).all(parameters);
      expect.soft(rows.map(({ detail }) => detail).join('\n'), sql).toMatch(new RegExp(`INDEX submissions_${index} `));
    }
  });
});
