import { expect, it } from 'vitest';
import { rankLine } from '../../../src/discord/contests/board.js';
import { say } from '../../support/bot.js';
import { end, startContest, tap } from '../../support/contest.js';
import { fill } from '../../support/forms.js';

const ADD = { puzzle: 'add', language: 'runes', code: 'read 1\nread\nplus $1\nwrite $' };

it.each([1, 3])(
  'outside its channel, a contest for teams of %i leaves a bystander practice and a way in',
  async (size) => {
    const { db, discord } = await startContest({ builtIn: 'add plus-one', team_size: size });
    const cy = discord.user({ name: 'cy', channel: 'other' });
    const list = (await cy.slash('puzzle list')).message;
    const fromHelp = await tap(cy, (await cy.slash('help')).message, 'Puzzles');
    for (const { content } of [list, fromHelp]) expect(content).toMatch(/^\*\*Practice puzzles/);
    expect((await cy.autocomplete('puzzle show', { puzzle: '' }, 'puzzle')).choices[0].value).not.toBe('secret-double');

    const verdict = (await cy.slash('puzzle submit', ADD)).message;
    expect(verdict.content).toMatch(/only practice.*Cup[\s\S]*Accepted/);
    expect(await db.selectFrom('members').selectAll().where('user_id', '=', cy.id).execute()).toEqual([]);
    expect((await tap(cy, verdict, 'Next puzzle')).content).not.toContain('Cup');
    expect((await tap(cy, (await cy.slash('profile')).message, 'Next puzzle')).content).not.toContain('Cup');

    const standings = (await cy.slash('standings')).message;
    expect(standings.content).toMatch(/^\*\*This month/);
    expect((await tap(cy, standings, 'Contest: Cup')).content).toContain('Cup: Standings');

    const contest = await tap(cy, list, 'Contest: Cup');
    expect(contest.buttons).toEqual(expect.arrayContaining(['Secret double', 'Join']));
    expect((await tap(cy, contest, 'Two and two')).content).toContain('Counts in Cup');
  },
);

it('a player gets the contest in any channel, and a way to practice that stays practice', async () => {
  const { ana } = await startContest({ builtIn: 'add plus-one' });
  const away = ana.with({ channel: 'other' });
  const list = (await away.slash('puzzle list')).message;
  expect(list.content).toMatch(/^\*\*Cup/);
  expect(await say(away, 'standings')).toContain('Cup: Standings');
  const practice = await tap(away, list, 'Practice puzzles');
  expect(practice.buttons).toContain('Contest: Cup');
  const verdict = await fill(away, await tap(away, practice, 'Two and two'), 'Submit', { code: ADD.code });
  expect(verdict.content).toMatch(/only practice[\s\S]*Accepted/);
  expect((await tap(away, verdict, 'Next puzzle')).content).not.toContain('Counts in');
  expect(await say(away, 'puzzle submit', ADD)).toContain('Counts in Cup');
});

it("a contest's solve that is shared after the end is no record", async () => {
  const { ana, host } = await startContest({ builtIn: 'add' });
  const verdict = (await ana.slash('puzzle submit', ADD)).message;
  await end(host);
  expect((await tap(ana, verdict, 'Share')).content).toMatch(/solved[\s\S]*steps\.$/);
  expect(await say(ana, 'profile')).toContain('0 records');
});

it('the standings say how a tie was broken, and only then', async () => {
  const { ana, ben } = await startContest({ builtIn: 'add' });
  await say(ben, 'puzzle submit', ADD);
  expect(await say(ana, 'standings')).not.toContain('reached first');
  await say(ana, 'puzzle submit', ADD);
  expect(await say(ana, 'standings')).toMatch(/1` \*\*100\*\* Bees[\s\S]*reached first/);
  expect(await say(ana, 'team show')).toMatch(/is #2 of 2.*reached first/);
  expect(await say(ben, 'team show')).not.toContain('reached first');
});

it('scores that are only rounded alike are not called a tie', () => {
  const row = (rank, exactScore) => ({ rank, exactScore, score: 3333, team: { id: `t${rank}`, name: 'Ants' } });
  const standings = { teams: [row(1, 2n), row(2, 1n)], frozenAt: null };
  expect(rankLine(standings, 't2')).toMatch(/points\. Scores are compared before they are rounded\.$/);
});
