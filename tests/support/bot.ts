import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { startBot } from '../../src/discord/bot.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { createLog } from '../../src/log.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { parseSettings } from '../../src/settings.js';
import { fileOf, openDatabase } from '../../src/store/open.js';
import { type Discord, startDiscord } from '../loopback/index.js';
import { MAIN, scratchFolder } from './cli.js';
import { filesInUse, newDatabaseUrl } from './database.js';
import { onFileFinished } from './end-of-file.js';

/** The waits that only delay a test. Those that change what a person sees keep their real values. */
const QUICK = { ...DEFAULT_TIMING, backgroundTickMs: 120, channelQuietMs: 40, channelRetryMs: 200, stopGraceMs: 300 };
/**
 * So that a busy machine does not part a reply's files from its text, send a note on progress in place of the answer,
 * give up on the database, start a round before the last one's result, or end a job at its time limit, unless a test asks for that.
 */
const PATIENT = {
  quickUploadMs: 30_000,
  textByMs: 30_000,
  progressEveryMs: 120_000,
  readWaitMs: 30_000,
  saveWaitMs: 30_000,
  resultWaitMs: 30_000,
};
const PATIENT_LIMITS = { ...DEFAULT_LIMITS, jobMs: 30_000 };

const pointedAt = (discord: Discord) => ({ DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl });

/** Keeps a bot's log for a test to read. `logged` gives up when `ended` rejects. */
function captureLog(ended = () => new Promise(() => undefined)) {
  const events = new EventEmitter();
  const captured = {
    stdout: '',
    write(text: string) {
      captured.stdout += text;
      events.emit('written');
    },
    logs: () =>
      captured.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    async logged(pattern: RegExp) {
      while (!pattern.test(captured.stdout)) await Promise.race([once(events, 'written'), ended()]);
    },
  };
  return captured;
}

/** Starts `runebox serve` as its own process, pointed at a loopback server. It is killed when the test ends. */
export function spawnBot(discord: Discord, folder: string, env = {}, wrapper = [], atEnd = onTestFinished) {
  const [command, ...args] = [...wrapper, process.execPath, MAIN, 'serve'];
  const child = spawn(command, args, { cwd: folder, env: { ...pointedAt(discord), ...env } });
  const exited = once(child, 'close').then(([code]) => code);
  const ended = () => exited.then(() => Promise.reject(new Error(`The bot exited: ${bot.stderr}${bot.stdout}`)));
  const bot = Object.assign(captureLog(ended), {
    child,
    stderr: '',
    exited,
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      return exited;
    },
  });
  child.stdout.setEncoding('utf8').on('data', bot.write);
  child.stderr.setEncoding('utf8').on('data', (text) => {
    bot.stderr += text;
  });
  atEnd(() => bot.stop());
  return bot;
}

let warmSandbox;

/** Bots with the usual limits share one sandbox that is never closed, because starting workers is most of a start. */
function sandboxFor(limits) {
  if (!isDeepStrictEqual({ ...limits, userBurst: PATIENT_LIMITS.userBurst }, PATIENT_LIMITS)) return undefined;
  warmSandbox ??= Object.assign(new Sandbox(PATIENT_LIMITS, { hasQuickLane: true }), { close: async () => undefined });
  return warmSandbox;
}

/** Starts the bot in the test's process, and waits until it is ready. It is stopped when the test ends. */
export async function startBotHere(discord: Discord, env = {}, timing = {}, atEnd = onTestFinished) {
  const defaults = { DATABASE_URL: ':memory:', RUNEBOX_JOB_MS: String(PATIENT_LIMITS.jobMs) };
  const settings = parseSettings({ ...pointedAt(discord), ...defaults, ...env });
  const captured = captureLog();
  const bot = await startBot(settings, createLog(settings.logLevel, captured), {
    timing: { ...QUICK, ...PATIENT, ...timing },
    sandbox: sandboxFor(settings.limits),
  });
  let stopped: Promise<void>;
  const stop = () => (stopped ??= bot.stop());
  atEnd(stop);
  return Object.assign(captured, { db: bot.db, stop });
}

export async function openDiscord(options = {}, atEnd = onTestFinished) {
  const discord = await startDiscord({ timeoutMs: 40_000, ...options });
  atEnd(() => discord.close());
  return discord;
}

async function startStage({ env = {}, timing = undefined, wrapper = [], ownProcess = wrapper.length > 0 }, atEnd) {
  if (ownProcess && timing) throw new Error('A bot in its own process always has the real timing.');
  const discord = await openDiscord({}, atEnd);
  const database = env.DATABASE_URL ?? (await newDatabaseUrl(atEnd));
  const bots = [];
  const start = async () => {
    const settings = { RUNEBOX_USER_BURST: '1000', DATABASE_URL: database, ...env };
    bots.push(
      ownProcess
        ? spawnBot(discord, scratchFolder({}, atEnd), settings, wrapper, atEnd)
        : await startBotHere(discord, settings, timing, atEnd),
    );
    await bots.at(-1).logged(/Ready/);
    await discord.until(() => discord.commands.length);
  };
  if (fileOf(database)) filesInUse.add(database);
  atEnd(() => void filesInUse.delete(database));
  await start();
  return { discord, database, bots, start };
}

let shared;

function sharedStage() {
  if (!shared) {
    onFileFinished(() => {
      shared = undefined;
    });
    shared = startStage({}, onFileFinished);
  }
  return shared;
}

/**
 * A loopback server with the real bot on it, two people and an organiser. The test fails if the server refused anything
 * or the bot logged an error, unless it has `faults`.
 *
 * Starting a bot takes longer than most tests, so those of one file share one, each in new servers. A test that gives
 * any option, be it only `alone`, gets its own.
 *
 * The bot runs in the test's process, with `env` as its settings and with short waits, which `timing` overrides. With
 * `ownProcess` or a `wrapper` command it is `runebox serve` with the real waits, and has `child`, `exited` and `stderr`,
 * but the scene has no `db`.
 */
export async function openScene(options?) {
  const { discord, database, bots, start } = await (options ? startStage(options, onTestFinished) : sharedStage());
  if (!options) await discord.startOver();
  const logs = () => bots.flatMap((bot) => bot.logs());
  const earlier = logs().length;
  onTestFinished(() => {
    if (!options?.faults)
      expect([
        ...discord.refusals,
        ...logs()
          .slice(earlier)
          .filter(({ level }) => level >= 50),
      ]).toEqual([]);
  });
  /** What the bot has posted unasked. */
  const posts = (pattern) =>
    discord.messages().filter(({ content, interaction }) => !interaction && pattern.test(content));
  return {
    discord,
    database,
    get bot() {
      return bots.at(-1);
    },
    /** The running bot's own connection to the database, which a restart replaces. */
    get db() {
      return bots.at(-1).db;
    },
    ana: discord.user({ name: 'ana' }),
    ben: discord.user({ name: 'ben' }),
    host: discord.user({ name: 'host', permissions: ['ManageGuild'] }),
    posts,
    posted: (pattern) => discord.until(() => posts(pattern)[0]),
    /** Stops the bot (with kill -9 if it has its own process), hands `meanwhile` its database, and starts another. */
    async restart(meanwhile?) {
      await bots.at(-1).stop();
      if (meanwhile) {
        const db = await openDatabase(database);
        await meanwhile(db);
        await db.destroy();
      }
      await start();
    },
  };
}

/** The text of a command's answer. */
export async function say(person, command: string, options = {}) {
  return (await person.slash(command, options)).message.content;
}

/** Sends `/forget` and confirms it. Returns the text of the answer. */
export async function forget(person) {
  return (await person.click((await person.slash('forget')).message, 'Erase everything')).message.content;
}
