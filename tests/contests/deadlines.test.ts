import { describe, expect, it } from 'vitest';
import { postWhatIsDue } from '../../src/contests/announcements.js';
import { endNow, extend, giveExtraTime, takeBackExtraTime } from '../../src/contests/deadlines.js';
import { createContest, freeze, schedule } from '../../src/contests/organise.js';
import { publishSolutions } from '../../src/contests/publishing.js';
import { removeMember, removeTeam } from '../../src/contests/removal.js';
import { createTeam } from '../../src/contests/teams.js';
import { findContest } from '../../src/store/contests.js';
import { DOUBLE, HALF_RIGHT } from '../support/packs.js';
import { openContest, person } from '../support/stored-contest.js';

const NEXT = { guildId: 'g', channelId: 'c', name: 'Next', teamSize: 2 };

describe("one team's extra time", () => {
  it('is for it alone, and the result, the freeze, solutions and practice wait for it', async () => {
    const { db, id, at, red, send, commit, look, announcer } = await openContest();
    await freeze(at(1500));
    await giveExtraTime(at(1500), { teamId: red.id }, 500);
    expect(await look(1600)).toContain('extra-time');
    expect(await look(2000)).toEqual(['time-up']);
    expect(await postWhatIsDue(db, announcer, await findContest(db, id), 2001)).toBe(2500);
    await expect(commit('ben', DOUBLE, 2000)).rejects.toThrow('Your time for Secret double is up');
    await expect(createTeam(at(2000), person('cy'), 'Late')).rejects.toThrow('has ended');
    await createContest(db, NEXT, 2000);
    await send('ana', DOUBLE, 2499);
    await expect(publishSolutions(at(2499))).rejects.toThrow('once the contest has ended');
    expect(await look(2499)).toEqual([]);
    expect(await look(2500)).toEqual(['board Red 120, Blue 0', 'first-solve Red', 'final']);
    expect(await commit('ben', DOUBLE, 2500)).toMatchObject({ contest_id: null });
  });

  it('can be given after the final result, and then counts from now', async () => {
    const { at, send, look } = await openContest();
    await look(2000);
    expect(await giveExtraTime(at(3000), { person: person('ben') }, 500)).toMatchObject({ extra_until: 3500 });
    await send('ben', HALF_RIGHT, 3400);
    expect(await look(3400)).toEqual(['extra-time', 'board Blue 60, Red 0']);
    expect(await look(3500)).toEqual(['final']);
  });

  it.each([
    ['it is taken back', (target, red) => takeBackExtraTime(target, red.id)],
    ['the team is removed', (target) => removeTeam(target, 'Red')],
    ['its last member is removed', (target) => removeMember(target, 'ana')],
    ['the contest is ended for all', (target) => endNow(target, true)],
  ])('is not waited for once %s', async (_, act) => {
    const { at, red, look } = await openContest();
    await giveExtraTime(at(1500), { teamId: red.id }, { until: 9000 });
    await endNow(at(1600));
    expect(await look(1700)).not.toContain('final');
    await act(at(1800), red);
    expect(await look(1800)).toContain('final');
  });

  it('moves with a new schedule, and never comes before the end', async () => {
    const { at, red, commit } = await openContest();
    await giveExtraTime(at(0), { teamId: red.id }, 500);
    expect(await schedule(at(0), 3000, 1000)).toMatchObject({ ends_at: 4000, extra_until: 4500 });
    await expect(giveExtraTime(at(0), { teamId: red.id }, { until: 4400 })).rejects.toThrow('no later');
    await extend(at(3500), 1000);
    expect(await commit('ana', DOUBLE, 4900)).toMatchObject({ team_id: red.id });
  });
});

describe('reopening', () => {
  it('lets everybody play on, with no freeze and no solutions, up to a new final result', async () => {
    const { at, send, look } = await openContest();
    await send('ana', DOUBLE, 1100);
    await freeze(at(1200), 100);
    await look(2000);
    await publishSolutions(at(2100));
    expect(await extend(at(3000), 1000)).toMatchObject({ ends_at: 4000 });
    await send('ben', HALF_RIGHT, 3950);
    expect(await look(3950)).toEqual(['reopened', 'board Red 120, Blue 60']);
    expect(await look(4000)).toEqual(['final']);
    await publishSolutions(at(4100));
    expect(await look(4100)).toEqual(['solutions']);
  });

  it('keeps a bar, and needs its channel', async () => {
    const { db, at, look } = await openContest();
    await removeMember(at(1100), 'ben', true);
    await look(2000);
    await extend(at(2100), 100);
    await expect(createTeam(at(2150), person('ben'), 'Again')).rejects.toThrow('barred');
    await createContest(db, NEXT, 2300);
    await expect(extend(at(2400), 100)).rejects.toThrow('now has another contest, Next');
  });
});

it('a frozen board leaves out the teams that came after the freeze', async () => {
  const { at, send, board } = await openContest();
  await freeze(at(1200));
  await createTeam(at(1300), person('cy'), 'Green');
  await send('cy', DOUBLE, 1400);
  expect([await board(1500), await board(2000)]).toEqual(['Blue 0, Red 0', 'Green 120, Blue 0, Red 0']);
});
