import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { extend } from '../../src/contests/deadlines.js';
import { bytesOf, exportContest, toCsv } from '../../src/contests/export.js';
import { findPuzzle } from '../../src/contests/find-puzzle.js';
import { judgeSubmission } from '../../src/contests/judge-submission.js';
import * as organise from '../../src/contests/organise.js';
import { forgetMember, removeMember, removeTeam } from '../../src/contests/removal.js';
import { putPuzzles, rejudge } from '../../src/contests/set-puzzles.js';
import { createTeam, joinTeam, leaveTeam } from '../../src/contests/teams.js';
import { SandboxError } from '../../src/sandbox/errors.js';
import { findContest, updateContest } from '../../src/store/contests.js';
import { deleteContest } from '../../src/store/deletion.js';
import { forgetSubmissions } from '../../src/store/forget.js';
import { claimDue, DUE_CONTESTS } from '../../src/store/posting.js';
import { DOUBLE, doublePack, drawnPack, HALF_RIGHT, puzzleFrom, tableFor } from '../support/packs.js';
import { asker, judgeHere, openContest, person } from '../support/stored-contest.js';

const allOfContest = (db, id) => db.selectFrom('submissions').selectAll().where('contest_id', '=', id).execute();

describe('teams', () => {
  it('give the last place to exactly one of those racing for it', async () => {
    const { at, red } = await openContest();
    const results = await Promise.allSettled(
      [...'uvwxyz'].map((user) => joinTeam(at(0), person(user), red.code.toLowerCase())),
    );
    expect(results.map(({ reason }) => reason?.problem.code ?? 'joined').sort()).toEqual([
      'joined',
      ...Array(5).fill('team-full'),
    ]);
  });

  it('are one per person, with names that differ visibly', async () => {
    const { at, red } = await openContest();
    await expect(joinTeam(at(0), person('ben'), red.code)).rejects.toThrow('already in the team Blue');
    await expect(createTeam(at(0), person('cy'), ' r\u200bED')).rejects.toThrow('is taken');
    expect(() => createTeam(at(0), person('cy'), '\u202e\u200d')).toThrow('visible characters');
    const results = await Promise.allSettled(['One', 'Two'].map((name) => createTeam(at(0), person('cy'), name)));
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  });

  it("are fixed from a person's first submission, under the original rules", async () => {
    const { db, id, at, red, send } = await openContest();
    await updateContest(db, id, { rules: 'original' });
    await leaveTeam(at(0), 'ben');
    await joinTeam(at(0), person('ben'), red.code);
    await send('ben', HALF_RIGHT, 1100);
    await expect(leaveTeam(at(1200), 'ben')).rejects.toThrow('you stay in it');
    expect((await leaveTeam(at(1200), 'ana')).name).toBe('Red');
  });

  it('stay fixed through /forget, by a mark that goes when the contest ends', async () => {
    const { db, at, red, send, look } = await openContest();
    await send('ana', DOUBLE, 1100);
    await forgetMember(db, 'ana', 1200);
    await expect(createTeam(at(1300), person('ana'), 'Green')).rejects.toThrow('You have played for Red');
    await joinTeam(at(1300), person('ana'), red.code);
    await expect(leaveTeam(at(1300), 'ana')).rejects.toThrow('you stay in it');
    await forgetMember(db, 'ana', 1400);
    await look(2000);
    expect(await db.selectFrom('members').select('user_id').execute()).toEqual([{ user_id: 'ben' }]);
  });

  it.each([
    ['Аnts', 'Ants'],
    ['ТЕАМ', 'team'],
    ['ВEES', 'bees'],
    ['Iions', 'lions'],
    ['𝐀nts', 'ants'],
    ['R0ck', 'Rock'],
    ['Οwls', 'Owls'],
  ])('may not be called %s beside %s', async (second, first) => {
    const { at } = await openContest();
    await createTeam(at(0), person('cy'), first);
    await expect(createTeam(at(0), person('dana'), second)).rejects.toThrow(`it looks like ${first}`);
  });

  it('need a name with something to see, in any script', async () => {
    const { at } = await openContest();
    for (const name of ['\u0301', '\u200d\u0301', '\u3164', '\u20dd \u0489'])
      expect(() => createTeam(at(0), person('cy'), name)).toThrow('visible characters');
    for (const name of ['Červi', 'Cervi', '🐴', '🐎', '队伍', 'Муравьи', 'टीम'])
      expect((await createTeam(at(0), person(name), name)).name).toBe(name);
  });

  it('keep the place of somebody who is forgotten, so that nobody else can take turns in it', async () => {
    const { db, at, red } = await openContest();
    await joinTeam(at(1100), person('cy'), red.code);
    await forgetMember(db, 'cy', 1200);
    await expect(joinTeam(at(1300), person('dana'), red.code)).rejects.toThrow('is full');
    expect((await removeMember(at(1400), 'cy')).name).toBe('Red');
  });

  it('keep their score when a member is removed, and leave the board when removed themselves', async () => {
    const { at, red, send, board } = await openContest();
    await send('ana', DOUBLE, 1100);
    await removeMember(at(1200), 'ana');
    await expect(joinTeam(at(1200), person('ana'), red.code)).rejects.toThrow('No team has that code');
    expect(await board(1200)).toBe('Red 120, Blue 0');
    await removeTeam(at(1200), 'red');
    expect(await board(1200)).toBe('Blue 0');
  });
});

describe('submissions', () => {
  it('count by arrival, however late they are judged, and the best one stays', async () => {
    const { commit, send, judgePending, board } = await openContest();
    await commit('ana', DOUBLE, 1100);
    await send('ben', DOUBLE, 1200);
    await send('ana', HALF_RIGHT, 1300);
    await send('ana', `${DOUBLE} # again`, 1999);
    await judgePending();
    expect(await board(3000)).toBe('Red 120, Blue 120');
  });

  it('are refused before the start and without a team, and are practice after the end', async () => {
    const { commit } = await openContest();
    await expect(commit('ana', DOUBLE, 999)).rejects.toThrow('There is no puzzle');
    expect(await commit('ana', DOUBLE, 2000)).toMatchObject({ contest_id: null, team_id: null });
    await expect(commit('cy', DOUBLE, 1500)).rejects.toThrow('not in a team');
  });

  it("go to the puzzle with that id, even if it is another one's title", async () => {
    const { db, at } = await openContest();
    const puzzle = puzzleFrom(doublePack());
    await putPuzzles(at(0), [
      { ...puzzle, id: 'easy', title: 'Hard' },
      { ...puzzle, id: 'hard' },
    ]);
    expect((await findPuzzle(db, asker(), 'hard', 1500)).puzzle.id).toBe('hard');
  });

  it('count once when redelivered or sent twice', async () => {
    const { db, id, commit } = await openContest();
    await Promise.all([
      commit('ana', DOUBLE, 1100, 'a'),
      commit('ana', DOUBLE, 1100, 'a'),
      commit('ana', DOUBLE, 1100, 'b'),
    ]);
    expect(await allOfContest(db, id)).toHaveLength(1);
  });

  it('are not scored when judging fails, and keep their time when sent again', async () => {
    const { db, id, commit, send, board } = await openContest();
    const failing = (code) => () => Promise.reject(new SandboxError(code, code));
    const submission = await commit('ana', DOUBLE, 1100);
    for (const [code, status] of [
      ['busy', 'pending'],
      ['worker-crashed', 'fault'],
    ]) {
      await expect(judgeSubmission(db, failing(code), submission)).rejects.toThrow(code);
      expect(await allOfContest(db, id)).toMatchObject([{ status, share: null }]);
    }
    await send('ben', DOUBLE, 1200);
    await send('ana', DOUBLE, 1300);
    expect(await board(1400)).toBe('Red 120, Blue 120');
  });

  it('never keep a verdict on a puzzle that was mended meanwhile', async () => {
    const { db, at, commit, judgePending, board } = await openContest();
    const mendMeanwhile = async (name, input) => {
      await putPuzzles(at(1200), [puzzleFrom(doublePack({ lastAnswer: 0 }))]);
      return judgeHere(name, input);
    };
    await judgeSubmission(db, mendMeanwhile, await commit('ana', DOUBLE, 1100));
    await judgePending();
    expect(await board(1300)).toBe('Red 110, Blue 0');
  });

  it("lose the person and the code to /forget, and leave the team's score, also through a rejudge", async () => {
    const { db, id, at, send, judgePending, board } = await openContest();
    await send('ana', DOUBLE, 1100);
    await forgetMember(db, 'ana', 1150);
    expect(await forgetSubmissions(db, 'ana')).toBe(1);
    await rejudge(at(1200), 'secret-double');
    await judgePending();
    expect(await board(1300)).toBe('Red 120, Blue 0');
    const [standings] = await exportContest(db, await findContest(db, id));
    expect(JSON.stringify([await text(bytesOf(standings)), await allOfContest(db, id)])).not.toMatch(/ana|out end/);
  });
});

it('a contest under the original rules keeps its scores through a rejudge', async () => {
  const { db, id, at, commit, send, judgePending, board } = await openContest();
  await updateContest(db, id, { rules: 'original', max_submissions: null });
  await putPuzzles(at(0), [puzzleFrom(doublePack().replace('120', '100')), puzzleFrom(drawnPack())]);
  // One fails the example, and the other is a table.
  await send('ana', 'in dup not + 2 * out end', 1100);
  await commit(
    'ben',
    tableFor(puzzleFrom(drawnPack()), (await findContest(db, id)).seed),
    1200,
    'table',
    'drawn-double',
  );
  await rejudge(at(1300), 'secret-double');
  await judgePending();
  expect(await board(1400)).toBe('Blue 130, Red 91.67');
});

describe('the channel', () => {
  it('gets the start, each first solve and the result once, and only when they are certain', async () => {
    const { at, commit, send, judgePending, look } = await openContest();
    expect(await look(999)).toEqual(['scheduled']);
    expect(await look(1000)).toEqual(['start', 'board Blue 0, Red 0']);
    await commit('ana', DOUBLE, 1100);
    await send('ben', DOUBLE, 1200);
    expect(await look(2000)).toEqual(['board Blue 120, Red 0']);
    await judgePending();
    expect(await look(2001)).toEqual(['board Red 120, Blue 120', 'first-solve Red', 'final']);
    expect(await look(2002)).toEqual([]);
    await removeTeam(at(2003), 'Red');
    expect(await look(2004)).toEqual(['board Blue 120', 'first-solve Blue corrected', 'final corrected']);
  });

  it('shows no score during a freeze, not even after a rejudge, and everything at the end', async () => {
    const { at, send, judgePending, look } = await openContest();
    await send('ana', HALF_RIGHT, 1100);
    await send('ben', 'in 2 * 2 9 * 4 + % out end', 1150);
    await organise.freeze(at(1200));
    expect(await look(1200)).toEqual(['start', 'board Blue 110, Red 60']);
    await putPuzzles(at(1300), [puzzleFrom(doublePack({ lastAnswer: 0 }))]);
    await judgePending();
    await send('ana', DOUBLE, 1400);
    expect(await look(1500)).toEqual(['changed']);
    expect(await look(2000)).toEqual(['board Blue 120, Red 110', 'first-solve Blue', 'final']);
  });

  it('is frozen on schedule, counted from an end that may move', async () => {
    const { at, send, board } = await openContest();
    await organise.freeze(at(1000), 300);
    await extend(at(1100), 500);
    await send('ana', HALF_RIGHT, 2100);
    await send('ben', DOUBLE, 2300);
    expect([await board(2400), await board(2500)]).toEqual(['Red 60, Blue 0', 'Blue 120, Red 60']);
  });

  it('is told each time the first solver changes, also back again or to nobody', async () => {
    const { at, send, judgePending, look } = await openContest();
    const mend = async (lastAnswer) => {
      await putPuzzles(at(1300), [puzzleFrom(doublePack({ lastAnswer }))]);
      await judgePending();
      return (await look(1400)).filter((post) => post.startsWith('first'));
    };
    await send('ana', DOUBLE, 1100);
    await send('ben', 'in 2 * 2 9 * 4 + % out end', 1150);
    expect([await mend(22), await mend(0), await mend(22), await mend(5), await mend(6)]).toEqual([
      ['first-solve Red'],
      ['first-solve Blue corrected'],
      ['first-solve Red corrected'],
      ['first-solve corrected'],
      [],
    ]);
  });

  it('gets nothing more once the contest is deleted in the middle of a post', async () => {
    const { db, id, send, announcer, look } = await openContest();
    await send('ana', DOUBLE, 1100);
    const { announce } = announcer;
    announcer.announce = (...args) => announce(...args).then(() => deleteContest(db, id));
    expect(await look(2000)).toEqual(['start']);
  });

  it('is claimed by one of several processes, and by another once the claim runs out', async () => {
    const { db } = await openContest();
    const claims = await Promise.all([1, 2, 3, 4].map(() => claimDue(db, DUE_CONTESTS, 1000, 1020, 50)));
    expect(claims.flat()).toHaveLength(1);
    expect(
      [await claimDue(db, DUE_CONTESTS, 1019, 1040, 50), await claimDue(db, DUE_CONTESTS, 1020, 1040, 50)].map(
        ({ length }) => length,
      ),
    ).toEqual([0, 1]);
  });
});

it('a server has one contest at a time, and deleting it leaves nothing behind', async () => {
  const { db, id, send } = await openContest();
  const next = { guildId: 'g', channelId: 'c', name: 'Next', teamSize: 2 };
  await expect(organise.createContest(db, next, 1500)).rejects.toThrow('already has a contest');
  await send('ana', DOUBLE, 1100);
  await deleteContest(db, id);
  for (const table of ['teams', 'members', 'submissions', 'contest_puzzles'])
    expect(await db.selectFrom(table).selectAll().execute()).toEqual([]);
  expect((await organise.createContest(db, next, 1500)).name).toBe('Next');
});

it('CSV keeps text as text', () => {
  expect(toCsv([['=1+1', '+A', '-B', '@x', 'a,"b"\nc', 'x;=1', 'Žluť', 7, null]])).toBe(
    `\ufeff'=1+1,'+A,'-B,'@x,"a,""b""\nc","x;=1",Žluť,7,\r\n`,
  );
});
