import { describe, expect, it } from 'vitest';
import { freeze, unfreeze } from '../../src/contests/organise.js';
import { dropPuzzle, putPuzzles, rejudge } from '../../src/contests/set-puzzles.js';
import { puzzleStatistics } from '../../src/contests/statistics.js';
import { joinTeam } from '../../src/contests/teams.js';
import { setVoid } from '../../src/contests/voiding.js';
import { findContest } from '../../src/store/contests.js';
import { forgetSubmissions } from '../../src/store/forget.js';
import { DOUBLE, doublePack, drawnPack, HALF_RIGHT, puzzleFrom } from '../support/packs.js';
import { openContest, person } from '../support/stored-contest.js';

const [original, mended] = [22, 0].map((lastAnswer) => puzzleFrom(doublePack({ lastAnswer })));

describe('an erased submission', () => {
  it('counts until the tests change, whatever else does, and again if an organiser says so', async () => {
    const { db, at, send, judgePending, board } = await openContest();
    await send('ana', DOUBLE, 1100, 'erased');
    await send('ben', DOUBLE, 1150);
    await forgetSubmissions(db, 'ana');
    await putPuzzles(at(1200), [{ ...original, statement: 'Double it.', points: 240 }, puzzleFrom(drawnPack())]);
    await dropPuzzle(at(1210), original.id);
    await putPuzzles(at(1220), [original]);
    expect(await board(1250)).toBe('Red 120, Blue 120');
    await dropPuzzle(at(1300), original.id);
    expect(await putPuzzles(at(1300), [mended])).toMatchObject({ lapsed: 1 });
    await judgePending();
    expect(await board(1350)).toBe('Blue 110, Red 0');
    await setVoid(at(1400), 'erased', false);
    expect(await board(1450)).toBe('Red 120, Blue 110');
  });

  it('lapses if it is erased before its new verdict, and not if after', async () => {
    const { db, at, send, judgePending, board } = await openContest();
    await send('ana', DOUBLE, 1100);
    await send('ben', DOUBLE, 1150);
    await putPuzzles(at(1200), [mended]);
    await forgetSubmissions(db, 'ana');
    await judgePending();
    await forgetSubmissions(db, 'ben');
    expect(await board(1300)).toBe('Blue 110, Red 0');
  });

  it('lapses unseen during a freeze', async () => {
    const { db, at, send, board } = await openContest();
    await send('ana', DOUBLE, 1100);
    await forgetSubmissions(db, 'ana');
    await freeze(at(1200));
    await putPuzzles(at(1300), [mended]);
    expect(await board(1400)).toBe('Red 120, Blue 0');
    await unfreeze(at(1500));
    await freeze(at(1600));
    expect(await board(1700)).toBe('Blue 0, Red 0');
  });
});

describe('a void submission', () => {
  it('leaves the board, frozen or not, the first solves and the statistics, until that is undone', async () => {
    const { db, id, at, send, look, board } = await openContest();
    const statistics = async () => puzzleStatistics(db, await findContest(db, id));
    await send('ana', HALF_RIGHT, 1050);
    await send('ana', DOUBLE, 1100, 'cheat');
    await send('ben', DOUBLE, 1150);
    await freeze(at(1200));
    await look(1200);
    await setVoid(at(1300), 'cheat', true);
    expect(await look(1300)).toEqual(['board Blue 120, Red 60', 'first-solve Blue corrected']);
    expect(await board(2000)).toBe('Blue 120, Red 60');
    expect(await statistics()).toMatchObject([{ tries: 2, solves: 1 }]);
    await setVoid(at(1400), 'cheat', false);
    expect(await look(1400)).toEqual(['board Red 120, Blue 120', 'first-solve Red corrected']);
    expect(await statistics()).toMatchObject([{ tries: 3, solves: 2 }]);
  });

  it('stays void through its verdict and a rejudge, and comes back with its latest score', async () => {
    const { at, commit, judgePending, board } = await openContest();
    await commit('ana', DOUBLE, 1100, 'cheat');
    await setVoid(at(1150), 'cheat', true);
    for (const change of [
      () => undefined,
      () => rejudge(at(1200), original.id),
      () => putPuzzles(at(1300), [mended]),
    ]) {
      await change();
      await judgePending();
      expect(await board(1400)).toBe('Blue 0, Red 0');
    }
    await setVoid(at(1500), 'cheat', false);
    expect(await board(1600)).toBe('Red 110, Blue 0');
  });

  it('is void again from a teammate, with a comment and other spacing and after /forget, but not from another team', async () => {
    const { db, at, red, send, board } = await openContest();
    await joinTeam(at(0), person('cy'), red.code);
    await send('ana', DOUBLE, 1100, 'cheat');
    await setVoid(at(1150), 'cheat', true);
    await forgetSubmissions(db, 'ana');
    await send('ana', DOUBLE, 1200);
    await send('cy', `\`\`\`\n# mine\n${DOUBLE.replaceAll(' ', '  ')}\n\`\`\``, 1250);
    await send('ben', DOUBLE, 1300);
    expect(await board(1400)).toBe('Blue 120, Red 0');
    await send('cy', 'in dup + out end', 1500);
    expect(await board(1600)).toBe('Blue 120, Red 120');
  });
});
