import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { submit } from '../../support/contest.js';
import { restoreOnAnyDatabase } from '../../support/fixtures.js';
import { GCD } from '../../support/programs.js';

it('a contest in progress in a released database goes on after the upgrade', async () => {
  const env = {};
  const { discord, host, ana, ben, restart, posts, posted } = await openScene({ env });
  const [{ id: guild_id, channelId: channel_id }] = discord.guilds;
  await restart(async () => {
    env.DATABASE_URL = await restoreOnAnyDatabase('002-contests', async (db) => {
      const stillRunning = { ends_at: Date.now() + 3_600_000, board_message_id: null };
      await db
        .updateTable('contests')
        .set({ guild_id, channel_id, ...stillRunning })
        .execute();
      await db.updateTable('members').set({ user_id: ben.id }).where('team_id', '=', 'cKmqR9FGiQJPydES').execute();
    });
  });

  expect(await say(host, 'contest status')).toMatch(/Cup.*`gcd`.*2 teams/s);
  expect(await say(ana, 'team join', { code: '9FWH8F2H' })).toContain('Červená');
  expect(await submit(ben, GCD, 'gcd')).toContain('Accepted');
  await say(host, 'contest announce', { text: 'Upgraded.' });
  await posted(/Upgraded/);
  expect(posts(/has started|First to solve/)).toEqual([]);
  const [standings] = (await host.slash('contest export')).message.files;
  expect(String(standings.data)).toMatch(/\n1,Červená,300,.*\n2,Blue,300,/s);
});
