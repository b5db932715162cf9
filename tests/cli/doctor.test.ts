import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openDiscord, openScene } from '../support/bot.js';
import { MAIN, scratchFolder } from '../support/cli.js';
import { restoreFixture } from '../support/fixtures.js';

/** The loopback server is in this process, so the command cannot be waited for synchronously. */
function doctor(discord, env = {}, files = {}, flags = []) {
  const cwd = scratchFolder(files);
  const given = { DISCORD_API_URL: discord.apiUrl, ...(!files['.env'] && { DISCORD_TOKEN: discord.token }), ...env };
  return new Promise((resolve) => {
    execFile(process.execPath, [MAIN, 'doctor', ...flags], { cwd, env: given }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, lines: stdout.trim().split('\n'), all: stdout + stderr, cwd }),
    );
  });
}

const failures = ({ lines }) => lines.filter((line) => line.startsWith('✗'));

it('passes before the first start, from a .env as PowerShell saves it, changes nothing, and ends with the link', async () => {
  const discord = await openDiscord();
  const done = await doctor(
    discord,
    {},
    { '.env': Buffer.from(`\ufeffDISCORD_TOKEN=“${discord.token}”\r\n`, 'utf16le') },
  );
  expect(done.lines.map((line) => line.split(':')[0])).toEqual([
    ...[
      '✓ Settings',
      '✓ Database',
      '✓ Worker',
      '✓ Token',
      '✓ Install settings',
      '✓ Interactions Endpoint URL',
      '! Commands',
    ],
    ...['', 'Invite link'],
  ]);
  expect(done.lines.at(-1)).toContain(`https://discord.com/oauth2/authorize?client_id=${discord.botId}&scope=bot`);
  expect([done.status, readdirSync(done.cwd), discord.commands, done.all.includes(discord.token)]).toEqual([
    0,
    ['.env'],
    [],
    false,
  ]);
});

it('passes beside a running bot, and names each thing that is wrong with the application, with its fix', async () => {
  const { discord, database } = await openScene({ alone: true });
  const sound = await doctor(discord, { DATABASE_URL: database });
  expect([sound.status, sound.lines[1], sound.lines[6]]).toEqual([
    0,
    expect.stringContaining('up to date'),
    expect.stringMatching(/^✓ Commands: All/),
  ]);

  discord.application.integration_types_config = {
    0: { oauth2_install_params: { scopes: ['applications.commands'] } },
  };
  discord.application.interactions_endpoint_url = 'https://example.com/hook';
  discord.commands.find(({ name }) => name === 'run').options.pop();
  const broken = await doctor(discord);
  expect([broken.status, ...failures(broken)]).toEqual([
    1,
    expect.stringContaining('Add the bot scope under Installation → Default Install Settings'),
    expect.stringContaining('Clear it on the General Information page'),
    expect.stringContaining('out of date: run. Restart the bot'),
  ]);
});

// A run takes long, so faults that do not hide each other share one.
it.each([
  [
    { DATABASE_URL: 'notes.txt/runebox.db', DISCORD_TOKEN: 'secret-but-wrong' },
    ['notes.txt is not a folder. Check DATABASE_URL.', 'Token: Discord rejected the token'],
  ],
  [
    { DATABASE_URL: 'notes.txt', DISCORD_TOKEN: '' },
    ['Database: Cannot open the database: file is not a database', 'Token: DISCORD_TOKEN is not set'],
  ],
  [{ DISCORD_TOKEN: 'secret\u0100' }, ['Token: ']],
  [{ RUNEBOX_WORKERS: 'secret' }, ['Settings: The setting RUNEBOX_WORKERS must be']],
])('fails on %j', async (env, lines) => {
  const done = await doctor(await openDiscord(), env, { 'notes.txt': 'Some notes, which are no database.' });
  expect([done.status, ...failures(done)]).toEqual([1, ...lines.map((line) => expect.stringContaining(line))]);
  expect(done.all).not.toContain('secret');
});

it('leaves an older database as it is, and warns of a workbench that Discord will not link to', async () => {
  const { path } = restoreFixture('002-contests');
  const before = readFileSync(path);
  const { lines, status } = await doctor(await openDiscord(), {
    DATABASE_URL: path,
    RUNEBOX_WEB_URL: 'http://localhost:8080',
  });
  expect([status, lines[1], lines[3]]).toEqual([
    0,
    expect.stringContaining('will be upgraded'),
    expect.stringMatching(/^! Workbench: .*without a dot, such as localhost/),
  ]);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('--live tries the channel from outside the bot, fails on a refusal, and prints no secret', async () => {
  const discord = await openDiscord();
  const { guildId, channelId } = discord.user({ appPermissions: ['ViewChannel', 'SendMessages', 'AttachFiles'] });
  const env = {
    DISCORD_TOKEN: `Bot ${discord.token}`,
    DISCORD_API_URL: discord.apiUrl.replace('//', '//proxy:secret@'),
    // Each is taken for a file's name, which the doctor prints.
    DATABASE_URL: 'password=secret user:secret@host',
  };
  const done = await doctor(discord, env, {}, ['--live', `https://discord.com/channels/${guildId}/${channelId}`]);
  const live = done.lines.slice(done.lines.indexOf(`In the channel ${channelId}:`) + 1, -2);
  expect([done.status, live.map((line) => line.split(':')[0]).join(', ')]).toEqual([
    1,
    '✓ Text, ✓ Buttons, ✓ Menu, ! Workbench link, ✓ PNG, ✓ GIF, ✓ Nonce, ✗ History, ! Forms',
  ]);
  expect([discord.messages(), discord.gateway.identifies]).toEqual([[], 0]);
  for (const secret of ['secret', discord.token]) expect(done.all).not.toContain(secret);
});

it('--live refuses what is no channel, without repeating it', async () => {
  const discord = await openDiscord();
  const { status, all } = await doctor(discord, {}, {}, ['--live', discord.token]);
  expect([status, all.includes(discord.token), discord.requests]).toEqual([2, false, []]);
  expect(all).toContain('Copy Link');
});
