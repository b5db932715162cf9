import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { findContest } from '../../../src/store/contests.js';
import { findRepeat } from '../../../src/store/repeats.js';
import { say } from '../../support/bot.js';
import { openGame, padded } from '../../support/challenge.js';

const OPEN = ['ViewChannel', 'SendMessages', 'ReadMessageHistory', 'AttachFiles'];
const ADD = 'read 1\nread\nplus $1\nwrite $';
const add = (person, extra) =>
  say(person, 'puzzle submit', { puzzle: 'add', language: 'runes', code: padded(ADD, extra) });
const daily = async (host) =>
  (await host.slash('challenge', { repeat: 'daily', at: '4:00 UTC', kind: 'write' })).message;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const makeDue = (db, { channelId }) =>
  db.updateTable('repeats').set({ next_at: Date.now() }).where('channel_id', '=', channelId).execute();
const repeatOf = (db, { channelId }) => findRepeat(db, 'channel_id', channelId);

describe("a round's post", () => {
  it.each([
    [403, 50013, 'I may not write there'],
    [400, 200000, 'AutoMod blocked'],
    [404, 10003, 'it has been deleted'],
  ])('that is refused with %i, %i starts nothing and leaves the channel free', async (status, code, why) => {
    const { discord, ana, start } = await openGame();
    discord.failNext({ method: 'POST', path: new RegExp(ana.channelId), status, code });
    expect(await say(ana, 'challenge')).toMatch(new RegExp(`${why}.*\nNo challenge was started`));
    expect((await start(ana)).row.name).toBe('Challenge 1');
  });

  it('that does not get through is tried again, and the starter is told', async () => {
    const { discord, ana, posted } = await openGame();
    discord.failNext({ method: 'POST', path: new RegExp(ana.channelId), status: 503, times: 4 });
    expect(await say(ana, 'challenge')).toContain('I will keep trying');
    await posted(/Challenge 1:/);
  });

  it('comes back when it is deleted, but not for ever', async () => {
    const { db, discord, ana, host, start, posts, posted } = await openGame();
    const { id } = await start(ana);
    for (let time = 0; time < 5; time++) {
      host.delete(posts(/Challenge 1:/)[0]);
      const board = await posted(/Challenge 1:/);
      await eventually(async () => expect((await findContest(db, id)).board_message_id).toBe(board.id));
    }
    host.delete(posts(/Challenge 1:/)[0]);
    await sleep(400);
    expect([posts(/Challenge 1:/), discord.requests.filter(({ method }) => method === 'PATCH')]).toEqual([[], []]);
  });
});

it('a daily challenge waits while its channel is closed, asks Discord nothing, and goes on when it opens', async () => {
  const { db, host, posts, posted } = await openGame({ timing: { channelRetryMs: 600_000 } });
  await daily(host);
  host.with({ channel: host.channelId, appPermissions: ['ViewChannel'] });
  await say(host, 'help');
  await makeDue(db, host);
  await eventually(async () => expect((await repeatOf(db, host)).post_failure).toContain('may not write'));
  expect(posts(/Challenge/)).toEqual([]);
  host.with({ channel: host.channelId, appPermissions: OPEN });
  await posted(/Challenge 1:/);
});

describe('a deleted channel', () => {
  it.each([
    ['channel', { channel: 'doomed' }],
    ['thread', { thread: {} }],
  ])('(a %s) ends its round with points, stops its repeat, and is asked nothing more', async (_, place) => {
    const { db, discord, ana, ben, host, roundNumbered, posted } = await openGame();
    const there = host.with(place);
    await there.click(await daily(there), 'Start one now');
    const { id, solve, board } = await roundNumbered(1);
    await daily(host);
    await solve(ana);
    await discord.until(() => board.content.includes('1 solved'));
    discord.deleteChannel(there.channelId);
    await eventually(async () => {
      expect([await repeatOf(db, there), (await findContest(db, id)).due_at]).toEqual([undefined, null]);
    });
    expect(await say(ben, 'standings')).toContain('**100** ana');
    await add(ana, 3);
    await add(ben, 2);
    expect((await posted(/new record/)).channelId).toBe(host.channelId);
  });

  it('that the bot did not hear of hands its record to the next repeat', async () => {
    const { discord, ana, ben, host, posted, restart } = await openGame({ faults: true });
    const there = host.with({ channel: 'doomed' });
    await daily(there);
    await daily(host);
    await restart(() => discord.deleteChannel(there.channelId));
    await add(ana, 3);
    await add(ben, 2);
    expect((await posted(/new record/)).channelId).toBe(host.channelId);
    expect(discord.refusals).toHaveLength(1);
  });

  it('is not tried for a contest that has not started', async () => {
    const { db, discord, host } = await openGame({ faults: true });
    const there = host.with({ channel: 'doomed' });
    await say(there, 'contest create', { name: 'Doomed' });
    discord.deleteChannel(there.channelId);
    await say(host, 'contest announce', { text: 'Hello' });
    await eventually(async () => {
      const contest = await db.selectFrom('contests').selectAll().where('name', '=', 'Doomed').executeTakeFirst();
      expect(contest).toMatchObject({ due_at: null, post_failure: 'it has been deleted.' });
    });
    expect(discord.refusals.filter(({ where }) => where.startsWith('POST'))).toEqual([]);
  });
});

it('after a removal nothing is tried, and all goes on when the bot is back', async () => {
  const scene = await openGame({ timing: { channelRetryMs: 600_000 } });
  const { db, discord, ana, host, roundNumbered, posted, bot } = scene;
  await host.click(await daily(host), 'Start one now');
  const { id, solve, board } = await roundNumbered(1);
  await solve(ana);
  await discord.until(() => board.content.includes('1 solved'));
  discord.removeBot();
  await eventually(() => expect(bot.stdout).toContain('was removed from a server'));
  await db.updateTable('contests').set({ ends_at: Date.now(), due_at: 0, version: 1000 }).execute();
  await makeDue(db, host);
  await eventually(async () => {
    expect((await repeatOf(db, host)).post_failure).toContain('removed');
    expect(await findContest(db, id)).toMatchObject({ due_at: null, post_failure: expect.stringContaining('removed') });
  });
  discord.bringBotBack();
  await Promise.all([posted(/Challenge 1.*is over.*ana solved it/), posted(/Challenge 2:/)]);
});
