import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { askUntil, startContest, submit } from '../../support/contest.js';
import { DOUBLE, HALF_RIGHT } from '../../support/packs.js';

async function start(host) {
  await say(host, 'contest add', { puzzle: 'add' });
  return say(host, 'contest start', { duration: '1h' });
}

it('an organiser hears at once of a channel that is closed, and later of the post that failed', async () => {
  const { discord, posted } = await openScene({ faults: true });
  const organiser = (place) => discord.user({ permissions: ['ManageGuild'], ...place });
  const closed = [
    [organiser({ commandsOnly: true }), /not my bot.*https:\/\/discord\.com\/oauth2/, 'I cannot see it'],
    [organiser({ thread: { locked: true } }), /the thread is locked/, 'the thread is locked'],
    [organiser({ guild: 1, thread: { private: true } }), /private thread/, 'I cannot see it'],
  ];
  for (const [host, warning] of closed) {
    expect(await say(host, 'contest create', { name: 'Cup' })).toMatch(warning);
    expect(await start(host)).toMatch(warning);
  }
  for (const [host, , failure] of closed)
    expect(await askUntil(host, 'contest status', /My last post/)).toContain(`failed: ${failure}`);

  const [, [host]] = closed;
  const doomed = host.with({ channel: 'doomed', thread: undefined }).channelId;
  discord.failNext({ method: 'POST', path: new RegExp(doomed), status: 404, code: 10003 });
  await say(host, 'contest settings', { channel: doomed });
  discord.deleteChannel(doomed);
  expect(await askUntil(host, 'contest status', /My last post/)).toMatch(
    /cannot post in <#\d+>: it has been deleted[\s\S]*failed: it has been deleted/,
  );

  const open = organiser({ thread: {} }).channelId;
  expect(await say(host, 'contest settings', { channel: open })).not.toContain('⚠️');
  expect((await posted(/has started/)).channelId).toBe(open);
});

it('where uploads are limited, a dump and the final result come as text', async () => {
  const { discord, host, ana, posted } = await startContest();
  discord.guilds[0].uploadsLimited = true;
  const asText = {
    files: [],
    content: expect.stringContaining('Text only: Discord has limited uploads in this server.'),
  };
  expect((await ana.slash('dump', { code: 'abae il' })).message).toMatchObject(asText);
  await host.click((await host.slash('contest end')).message, 'End the contest');
  expect(await posted(/Final result/)).toMatchObject(asText);
});

it('a rate-limited edit of the board holds back no post, and is made when the limit lifts', async () => {
  const { discord, ana, posted } = await startContest();
  const board = await posted(/Standings/);
  discord.failNext({ method: 'PATCH', path: new RegExp(board.id), status: 429, retryAfter: 3 });
  await submit(ana, DOUBLE);
  await posted(/First to solve/);
  expect(board.content).toContain('**0** Ants');
  await discord.until(() => board.content.includes('**120** Ants'));
});

it('a board that Discord will not let be edited for long is posted anew', async () => {
  const { discord, ana, posted } = await startContest();
  const board = await posted(/Standings/);
  discord.failNext({ method: 'PATCH', path: new RegExp(board.id), status: 429, code: 30046, retryAfter: 900 });
  await submit(ana, HALF_RIGHT);
  expect([(await posted(/\*\*60\*\* Ants/)) === board, board.deleted]).toEqual([false, true]);
});
