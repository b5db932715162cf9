import { expect, it, onTestFinished, vi } from 'vitest';
import { courseFor } from '../../../src/package/course.js';
import { Sandbox } from '../../../src/sandbox/sandbox.js';
import { forget, openDiscord, openScene, say, startBotHere } from '../../support/bot.js';
import { newDatabaseUrl, openTestDatabase } from '../../support/database.js';
import { GCD } from '../../support/programs.js';
import { allRows } from '../../support/traces.js';

/** Holds the next call of a method. `reached` resolves when there is one, and `release` lets it go on. */
function hold(object, method, applies = (..._) => true) {
  const original = object[method];
  const gate = { release: undefined, reached: undefined };
  const released = new Promise((resolve) => Object.assign(gate, { release: resolve }));
  gate.reached = new Promise((resolve) => {
    const spy = vi.spyOn(object, method).mockImplementation(async function (...args) {
      if (applies(...args)) {
        spy.mockRestore();
        resolve(this);
        await released;
      }
      return original.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
  });
  return gate;
}

const holdJob = (name?) => hold(Sandbox.prototype, 'run', (_, job) => job === (name ?? job));

async function forgetDuring(person, gate, request) {
  const answer = request();
  await gate.reached;
  await forget(person);
  gate.release();
  return answer;
}

async function passLesson(person) {
  const { message } = await person.slash('learn');
  const code = courseFor('runes')[0].solution;
  expect((await person.submit(await person.click(message, 'Edit'), { code })).message.content).toContain('That works');
}

const REQUESTS = {
  'a submission': ({ ana }) => say(ana, 'puzzle submit', { puzzle: 'gcd', code: GCD }),
  'a wrong submission in a DM': ({ ana }) =>
    say(ana.with({ dm: true }), 'puzzle submit', { puzzle: 'gcd', code: 'abae il' }),
  '/run': ({ ana }) => say(ana, 'run', { code: 'abae il' }),
  'a lesson': ({ ana }) => passLesson(ana),
  'a mention': async ({ discord, ana }) => {
    await discord.replyTo(ana.say('abae il', { mention: true }));
    // The link to the reply would be stored after the reply is seen.
    await say(ana, 'help');
  },
  "somebody else's Run code": ({ ana, ben }) => ben.messageCommand('Run code', ana.say('abae il')),
};

it.each(Object.keys(REQUESTS))('%s that /forget overtakes stores nothing, and a later one does', async (name) => {
  const scene = await openScene();
  const { db } = scene;
  await forgetDuring(scene.ana, holdJob(), () => REQUESTS[name](scene));
  expect(await allRows(db)).not.toContain(scene.ana.id);
  await REQUESTS[name](scene);
  expect(await allRows(db)).toContain(scene.ana.id);
});

it.each(['in practice', 'in a contest'])('a submission %s that is still downloading is refused', async (where) => {
  const { discord, db, host } = await openScene();
  // Other tests have left their own Ana's name in this database.
  const ana = discord.user({ name: 'anouk' });
  if (where === 'in a contest') {
    await say(host, 'contest create', { name: 'Cup', team_size: 1 });
    await say(host, 'contest add', { puzzle: 'gcd' });
    await say(host, 'contest start', { duration: '1h' });
  }
  const download = hold(globalThis, 'fetch', (url) => String(url).includes('/attachments/'));
  const submit = () => say(ana, 'puzzle submit', { puzzle: 'gcd', file: discord.file('gcd.txt', GCD) });
  expect(await forgetDuring(ana, download, submit)).toContain('it was not stored');
  expect(await allRows(db)).not.toMatch(new RegExp(`${ana.id}|"anouk"`));
});

it('checkpoints that are made after /forget, for an earlier request, are dropped', async () => {
  const { ana } = await openScene();
  const gate = holdJob('debug');
  const answer = say(ana, 'debug', { code: 'abae il' });
  const sandbox = await gate.reached;
  const emptied = vi.spyOn(sandbox, 'forget');
  onTestFinished(() => emptied.mockRestore());
  await forget(ana);
  // The command has the workers emptied, and so does the loop that watches for erasures.
  await vi.waitUntil(() => emptied.mock.calls.length >= 2, 60_000);
  emptied.mockClear();
  gate.release();
  await answer;
  await vi.waitUntil(() => emptied.mock.settledResults.some(({ value }) => value > 0), 60_000);
});

it('the reply does not wait for a busy worker', async () => {
  const { ana } = await openScene();
  const spy = vi.spyOn(Sandbox.prototype, 'forget').mockReturnValue(new Promise(() => undefined));
  onTestFinished(() => spy.mockRestore());
  expect(await forget(ana)).toContain('Erased');
});

it.runIf(process.env.TEST_POSTGRES_URL)("/forget reaches another shard's requests and workers", async () => {
  const discord = await openDiscord({ shards: 2 });
  const env = { DATABASE_URL: await newDatabaseUrl(), RUNEBOX_SHARD_COUNT: '2' };
  await Promise.all(['0', '1'].map((shard) => startBotHere(discord, { ...env, RUNEBOX_SHARDS: shard })));
  const here = discord.user({ guild: discord.guilds[0] });
  const there = here.with({ guild: discord.guilds[1] });
  const gate = holdJob();
  const answer = REQUESTS['a submission']({ ana: there });
  const theirForget = vi.spyOn(await gate.reached, 'forget');
  await forget(here);
  gate.release();
  await answer;
  expect(await allRows(await openTestDatabase(env.DATABASE_URL))).not.toContain(here.id);
  await vi.waitUntil(() => theirForget.mock.calls.length > 0, 60_000);
});
