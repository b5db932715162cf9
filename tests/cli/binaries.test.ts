import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { openDiscord } from '../support/bot.js';
import { padded } from '../support/challenge.js';
import { scratchFolder } from '../support/cli.js';
import { end, fromStatus, startContest } from '../support/contest.js';
import { noisePicture, packWithPicture } from '../support/pictures.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const BINARIES = { canvas: /^@napi-rs\/canvas-/, libsql: /^@libsql\// };
const PLATFORM = `${process.platform}-${process.arch}`;
const FIX = 'Run "npm ci --include=optional" on this machine.';
const TEXT_ONLY = '-# Text only: I cannot draw on this host.';

/** Installs the build once more, with each named binary `missing` or `damaged`. Returns the path of its command. */
function install(faults) {
  const folder = scratchFolder();
  const packages = readdirSync(join(ROOT, 'node_modules')).flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(ROOT, 'node_modules', name)).map((inner) => `${name}/${inner}`) : name,
  );
  for (const name of packages) {
    const [from, to] = [ROOT, folder].map((root) => join(root, 'node_modules', name));
    const fault = faults[Object.keys(BINARIES).find((library) => BINARIES[library].test(name))];
    if (fault === 'missing') continue;
    mkdirSync(dirname(to), { recursive: true });
    if (fault === 'damaged') {
      mkdirSync(to);
      cpSync(join(from, 'package.json'), join(to, 'package.json'));
      for (const file of readdirSync(from).filter((one) => one.endsWith('.node')))
        writeFileSync(join(to, file), 'Not a library. '.repeat(20));
    }
    // Behind a link, a library would find its binary in the checkout.
    else if (['@napi-rs/canvas', 'libsql'].includes(name)) cpSync(from, to, { recursive: true });
    else symlinkSync(from, to);
  }
  for (const name of ['package.json', 'dist/bin', 'course', 'examples', 'puzzles'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  return join(folder, 'dist/bin/runebox.js');
}

function run(main, args, env = {}) {
  const cwd = scratchFolder({ 'one.runes': 'write 1', 'old.db': '' });
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [main, ...args],
      { cwd, env: { RUNEBOX_JOB_MS: '30000', ...env } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

it.each([
  ['missing', 'is not installed'],
  ['damaged', 'does not load \\(.*\\.node.*\\)'],
])('doctor names each %s binary, with the fix', async (fault, cause) => {
  const { status, stdout } = await run(install({ canvas: fault, libsql: fault }), ['doctor']);
  const [, database, worker] = stdout.split('\n');
  expect(status).toBe(1);
  expect(database).toMatch(
    new RegExp(`^✗ Database: .* libsql for ${PLATFORM} ${cause}\\. ${FIX} With PostgreSQL.*needed\\.$`),
  );
  expect(worker).toMatch(
    new RegExp(`^✗ Worker: .*answers in text.* @napi-rs/canvas for ${PLATFORM} ${cause}\\. ${FIX}$`),
  );
});

it('a command that needs a missing binary says so in one line, and the others work', async () => {
  const main = install({ canvas: 'missing', libsql: 'missing' });
  const { token, apiUrl } = await openDiscord();
  const env = { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, DATABASE_URL: 'old.db' };
  for (const [command, status, library] of [
    ['serve', 1, 'libsql'],
    ['backup new.db', 2, 'libsql'],
    ['export', 2, 'libsql'],
    ['dump one.runes --out a.png', 2, '@napi-rs/canvas'],
    ['animate one.runes --out a.gif', 2, '@napi-rs/canvas'],
  ]) {
    const stderr = expect.stringMatching(
      new RegExp(`^Cannot .* ${library} for ${PLATFORM} is not installed. ${FIX}.*\n$`),
    );
    expect(await run(main, command.split(' '), env), command).toMatchObject({ status, stderr });
  }
  expect(await run(main, ['dump', 'one.runes'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Output: 1'),
  });
  // It gets as far as connecting. The stand-in for Discord is no database, and hangs up.
  const postgres = await run(main, ['export'], { DATABASE_URL: `postgres://${new URL(apiUrl).host}/runebox` });
  expect(postgres.stderr).toMatch(/^Cannot open the database: (?!.*libsql).*\n$/);
});

it('without canvas the bot warns once, and whatever has a picture comes in text', async () => {
  const picture = noisePicture(300, 250);
  const wrapper = ['sh', '-c', 'exec "$1" "$0" serve', install({ canvas: 'missing' })];
  const { discord, ana, ben, host, bot, posted } = await startContest({
    packs: [packWithPicture(picture)],
    scene: { wrapper, env: { RUNEBOX_JOB_MS: '30000' } },
  });
  const inText = ({ content, files }, text) =>
    expect([content, content, files]).toEqual([expect.stringContaining(text), expect.stringContaining(TEXT_ONLY), []]);
  const reply = async (person, command, options = {}) => (await person.slash(command, options)).message;

  const program = { language: 'kreslo', code: '5 out end' };
  inText(await reply(ana, 'dump', program), 'Output: 5');
  inText(await reply(ana, 'animate', { ...program, to: 1 }), 'Last: 5 at r1c1');
  const debug = await reply(ana, 'debug', program);
  await ana.click(debug, 'Step');
  inText(debug, 'Last: 5 at r1c1');

  const lesson = await reply(ana, 'learn', { language: 'kreslo' });
  await ana.submit(await ana.click(lesson, 'Edit'), { code: '8 out end' });
  inText(lesson, 'Not yet');

  // An organiser's picture needs no drawing, so it is only left unshrunk.
  const statement = await reply(ana, 'puzzle show', { puzzle: 'secret-double' });
  expect((await discord.until(() => statement.files[0])).data.equals(picture)).toBe(true);
  inText(await reply(ana, 'standings'), 'Ants');
  inText(await fromStatus(host, 'True board'), 'Ants');
  await end(host);
  inText(await posted(/Final result/), 'Ants');

  const add = (extra) => ({ puzzle: 'add', language: 'runes', code: padded('read 1\nread\nplus $1\nwrite $', extra) });
  await reply(ana, 'puzzle submit', add(1));
  inText(await reply(ben, 'puzzle submit', add(2)), 'Size to beat');

  expect(bot.logs().filter(({ level }) => level >= 40)).toMatchObject([{ msg: expect.stringContaining(FIX) }]);
});
