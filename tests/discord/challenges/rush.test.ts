import { expect, it, vi } from 'vitest';
import { openGame, roundOf } from '../../support/challenge.js';

const SERVERS = 30;

it('in a rush new rounds and results go first, within the global limit, and pictures follow even a restart', async () => {
  const scene = await openGame({ timing: { resultWaitMs: 0 } });
  const { discord, posts } = scene;
  const hosts = Array.from({ length: SERVERS }, () =>
    discord.user({ guild: discord.addGuild(), permissions: ['ManageGuild'] }),
  );
  const start = async (host) =>
    host.click(
      (await host.slash('challenge', { repeat: 'daily', at: '4:00 UTC', kind: 'write' })).message,
      'Start one now',
    );
  await Promise.all(hosts.map(start));
  await discord.until(() => posts(/Challenge 1:/).length === SERVERS);
  const boards = posts(/Challenge 1:/);
  const played = boards.slice(-4);
  for (const board of played)
    await (await roundOf(scene.db, board)).solve(hosts.find(({ channelId }) => channelId === board.channelId));
  await discord.until(() => played.every(({ content }) => content.includes('1 solved')));

  discord.requests.length = 0;
  discord.uplink.fail('stall', 'stall');
  await scene.db.transaction().execute(async (trx) => {
    const soon = Date.now() + 300;
    await trx.updateTable('contests').set({ ends_at: soon, due_at: soon, claimed_until: 0, version: 1000 }).execute();
    // Those that are due first are surely in the rush.
    const ids = played.map(({ id }) => id);
    await trx
      .updateTable('contests')
      .set({ due_at: soon - 1, ends_at: soon - 1 })
      .where('board_message_id', 'in', ids)
      .execute();
    await trx
      .updateTable('repeats')
      .set({ next_at: soon - 1, claimed_until: 0 })
      .execute();
  });
  await discord.until(() => posts(/is over/).length === SERVERS && posts(/Challenge 2:/).length === SERVERS);
  const sent = discord.requests.map(({ method, body }) => (method === 'POST' ? /^./u.exec(body.content)[0] : method));
  expect(sent.slice(0, 5)).toEqual(Array(5).fill('🎲'));
  expect(sent.indexOf('PATCH') === -1 || sent.indexOf('PATCH') > SERVERS).toBe(true);

  await discord.until(() => discord.uplink.stalled.length > 0);
  await scene.restart();
  for (const resume of discord.uplink.stalled) resume();
  await discord.until(
    () => posts(/solved it\.\*\* A win needs/).filter(({ files }) => files.length === 1).length === played.length,
  );
  await discord.until(() => boards.every(({ content }) => content.includes('Ended')));
  expect(posts(/is over/)).toHaveLength(SERVERS);
});

it('a rush after a crash posts no result twice', async () => {
  const scene = await openGame({ alone: true });
  const { discord, host, posts, start } = scene;
  for (let index = 0; index < 6; index++) {
    const there = host.with({ channel: `room-${index}` });
    await there.click((await start(there)).board, 'End');
  }
  await discord.until(() => posts(/is over/).length === 6);
  await scene.restart(async (db) => {
    await db.deleteFrom('announcements').where('key', 'like', 'result:%').execute();
    await db.updateTable('contests').set({ due_at: 1, unfinished_result_id: null }).execute();
    discord.forgetNoncesAfter(0);
  });
  await vi.waitFor(async () => expect(await scene.notedResults()).toHaveLength(6), { timeout: 30_000 });
  expect(posts(/is over/)).toHaveLength(6);
});
