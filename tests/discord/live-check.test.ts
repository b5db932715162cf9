import { expect, it } from 'vitest';
import { channelIdIn } from '../../src/discord/live-check/channel.js';
import { checkLive } from '../../src/discord/live-check/check.js';
import { animate } from '../../src/jobs/animate.js';
import { dump } from '../../src/jobs/dump.js';
import { parseSettings } from '../../src/settings.js';
import { openDiscord, openScene } from '../support/bot.js';

const TOPICS = ['Text', 'Buttons', 'Menu', 'Workbench link', 'PNG', 'GIF', 'Nonce', 'History', 'Forms'];
const { limits } = parseSettings({ RUNEBOX_JOB_MS: '30000' });
const drawn = {};
/** Draws each picture once for all the tests. */
const draw = async (name, input) => (drawn[name] ??= { dump, animate }[name](input, limits));

/** The findings by topic. `before` is called with each topic, just before its check. */
async function check(
  discord,
  { channelId = discord.user().channelId, env = {}, job = draw, waitMs = 0, before = (_) => {} } = {},
) {
  const settings = parseSettings({
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    RUNEBOX_WEB_URL: 'https://example.com/',
    ...env,
  });
  const found = {};
  before(TOPICS[0]);
  for await (const { topic, result, text } of checkLive(channelId, settings, job, waitMs)) {
    found[topic] = `${result}: ${text}`;
    before(TOPICS[TOPICS.indexOf(topic) + 1]);
  }
  return found;
}

const failures = (found) =>
  Object.entries(found).flatMap(([topic, line]) => (line.startsWith('failed') ? `${topic} ${line}` : []));
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

it('tries each kind of message, waits out a short rate limit, and with no bot leaves nothing', async () => {
  const discord = await openDiscord();
  discord.failNext({ method: 'POST', path: /messages/, status: 429 });
  const found = await check(discord, { waitMs: 1 });
  expect([Object.keys(found), failures(found)]).toEqual([TOPICS, []]);
  expect([found.PNG, found.GIF, found.Forms]).toEqual(
    matching(/^ok: Uploaded \d+ KiB in \d+ ms, edited in \d+ ms/, /^ok: Uploaded/, /^note: No bot answered/),
  );
  const edits = discord.requests.filter(({ method }) => method === 'PATCH').map(({ body }) => JSON.stringify(body));
  expect(edits).toEqual(matching(/Edited/, /Danger/, /A menu/, /example\.com\/#/, /sample\.png/, /sample\.gif/));
  expect([discord.messages(), discord.refusals, discord.gateway.identifies]).toEqual([[], [], 0]);
});

it('a running bot opens each form, says privately what arrived, and removes the message', async () => {
  const { discord, ana } = await openScene();
  expect((await check(discord, { channelId: ana.channelId, waitMs: 40_000 })).Forms).toMatch(/^ok: The bot is running/);
  const [left, ...others] = discord.messages();
  expect(others).toEqual([]);
  const send = async (label, values) => (await ana.submit(await ana.click(left, label), values)).message;
  expect(await send('Program form', { input: '@everyone ```' })).toMatchObject({
    ephemeral: true,
    content: expect.stringMatching(/`language`.*kreslo.*`code`.*\n\. {3}↕ {4}dup.*`input`, 13 characters/s),
  });
  expect((await send('Board form', { changes: 'r1c1 7' })).content).toContain('r1c1 7');
  const opened = await ana.click(left, 'One-line form');
  const [number] = /\d+/.exec(opened.modal.components[0].label);
  expect((await ana.submit(opened)).message.content).toContain(`\n${number}\n`);
  await ana.click(left, 'Remove');
  await discord.until(() => left.deleted);
});

it.each([
  [[], /^Text failed: Posting failed.* 50001 .*View Channel/],
  [['ViewChannel'], /^Text failed: Posting failed.* 50013 .*Send Messages/],
  [['ViewChannel', 'SendMessages', 'AttachFiles'], /^History failed: .*Read Message History/],
  [
    ['ViewChannel', 'SendMessages', 'ReadMessageHistory'],
    /^PNG .* 50013 .*Attach Files/,
    /^GIF .* 50013 .*Attach Files/,
  ],
])('with only the permissions %j, it names the one to give', async (appPermissions, ...patterns) => {
  const discord = await openDiscord();
  const found = await check(discord, { channelId: discord.user({ appPermissions }).channelId });
  expect([failures(found), discord.messages()]).toEqual([matching(...patterns), []]);
});

it('stops at an unknown channel', async () => {
  expect(await check(await openDiscord(), { channelId: '123456789012345678' })).toEqual({
    Text: expect.stringMatching(/^failed: .* 10003 \(Unknown Channel\)\. Give a channel's id/),
  });
});

it('fails each line by itself, with no second try, and cleans up after each', async () => {
  const discord = await openDiscord();
  discord.forgetNoncesAfter(-60_000);
  const faults = {
    Buttons: { method: 'PATCH', status: 500 },
    Menu: { method: 'DELETE', status: 503 },
    PNG: { method: 'PATCH', status: 400, code: 400001 },
    GIF: { method: 'POST', status: 429, retryAfter: 600, code: 20016 },
    Forms: { method: 'POST', status: 400, code: 200000 },
  };
  const found = await check(discord, {
    env: { RUNEBOX_WEB_URL: 'http://localhost:8080' },
    before: (topic) => faults[topic] && discord.failNext({ path: /messages/, ...faults[topic] }),
  });
  expect(failures(found)).toEqual(
    matching(
      /^Buttons failed: Editing failed. Discord answered 500/,
      /^Menu failed: Deleting failed. Discord answered 503/,
      /^Workbench link failed: .* 50035 .*URL_TYPE_INVALID_URL.*RUNEBOX_WEB_URL/,
      /^PNG failed: Editing failed.* 400001 .*limited uploads/,
      /^GIF failed: .*429.* 60[01] s/,
      /^Nonce failed: .*appeared twice/,
      /^Forms failed: .* 200000 .*AutoMod/,
    ),
  );
  expect(discord.messages()).toEqual([]);
});

it('notices a message that Discord has changed, and an upload that is cut off', async () => {
  const discord = await openDiscord();
  // The answer to this edit has no text, buttons or files.
  const before = (topic) => topic === 'Buttons' && discord.failNext({ method: 'PATCH', path: /messages/, status: 200 });
  discord.uplink.fail('cut');
  expect(failures(await check(discord, { before }))).toEqual(
    matching(
      /^Buttons failed: Discord changed the message's text and buttons/,
      /^PNG failed: Posting failed. Could not connect/,
    ),
  );
});

it('names a message that it cannot delete', async () => {
  const discord = await openDiscord();
  discord.failNext({ method: 'DELETE', path: /messages/, status: 503, times: 2 });
  const found = await check(discord);
  expect(found).toEqual({ Text: expect.stringContaining(`Delete the message ${discord.messages()[0].id} yourself.`) });
});

it('notes what this host has no sample of', async () => {
  const job = () => Promise.reject(new Error('No worker'));
  const found = await check(await openDiscord(), { env: { RUNEBOX_WEB_URL: '' }, job });
  expect([found['Workbench link'], found.PNG, found.GIF]).toEqual(
    matching(/^note: .*RUNEBOX_WEB_URL is not set/, /^note: Not tried/, /^note: Not tried/),
  );
});

it('reads a channel from its id, its mention, its link or a link to a message in it', () => {
  const [server, id, message] = ['1', '2', '3'].map((digit) => digit.repeat(18));
  const link = `https://ptb.discord.com/channels/${server}/${id}`;
  for (const text of [id, ` <#${id}> `, link, `${link}/${message}`]) expect(channelIdIn(text)).toBe(id);
  for (const text of ['', '#general', `<@${id}>`, `${id}/messages`, `https://discord.com/channels/${server}`])
    expect(channelIdIn(text)).toBeUndefined();
});
