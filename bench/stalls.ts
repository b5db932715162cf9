// How long each command holds the real bot's main thread, in a contest of 100,000 submissions. It uses SQLite, or
// PostgreSQL under scripts/with-postgres.sh.

import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { createContest, schedule } from '../dist/contests/organise.js';
import { putPuzzles } from '../dist/contests/set-puzzles.js';
import { createTeam } from '../dist/contests/teams.js';
import { builtInPuzzles } from '../dist/package/library.js';
import { readPack } from '../dist/puzzles/pack.js';
import { puzzlesOf } from '../dist/store/contest-puzzles.js';
import { halfDeletedContests } from '../dist/store/deletion.js';
import { openDatabase } from '../dist/store/open.js';
import { endRound } from '../src/challenges/rounds.js';
import { startDiscord } from '../tests/loopback/index.js';
import { fillContest } from './fill-contest.js';
import { expectReply, MAIN } from './harness.js';
import { ms, printTable, timed } from './support.js';

const SUBMISSIONS = 100_000;
const PRACTICE_SOLUTIONS = 20_000;
const SHAPES = [
  { teams: 200, teamSize: 3, puzzles: 50 },
  { teams: 2000, teamSize: 1, puzzles: 1 },
];

function packOf(count: number, points: number) {
  const tests = Array.from({ length: 19 }, (_, n) => ({ input: `${n + 2}`, output: `${2 * n + 4}` }));
  const examples = [{ input: '1', output: '2' }];
  const puzzle = (_, n) => ({ id: `p${n}`, title: `Puzzle ${n}`, statement: 'Double it.', points, examples, tests });
  return JSON.stringify({ puzzles: Array.from({ length: count }, puzzle) });
}

async function storeContest(db, { guildId, channelId }, name: string, shape, players) {
  const now = Date.now();
  const { id } = await createContest(
    db,
    { guildId, channelId, name, teamSize: shape.teamSize, maxSubmissions: 999 },
    now,
  );
  const target = { db, contestId: id, now };
  await putPuzzles(target, readPack(packOf(shape.puzzles, 100), 'seed').puzzles);
  for (let team = 0; team < shape.teams; team++)
    await createTeam(target, { id: players[team]?.id ?? String(1e15 + team), name: 'Somebody' }, `Team ${team}`);
  return schedule(target, now - 60_000, 3_600_000);
}

/** A large contest in the host's server, and one with 60 submissions of 250 KiB in the other's. */
async function prepare(db, shape, { host, otherHost, players }) {
  const large = await storeContest(db, host, 'Large', shape, players);
  await fillContest(db, large, SUBMISSIONS, (index) => (index % 20 === 0 ? { user_id: players[1].id } : {}));
  // A quarter are for the first puzzle, as most people begin there.
  const library = builtInPuzzles();
  await fillContest(db, large, PRACTICE_SOLUTIONS, (index) => ({
    id: `practice-${large.id}-${index}`,
    fingerprint: `practice-${large.id}-${index}`,
    contest_id: null,
    team_id: null,
    user_id: String(2e15 + (index % 1999)),
    puzzle_id: index % 4 === 0 ? 'add' : library[index % library.length].id,
    size: 10 + (index % 23),
    steps: 100 + (index % 997),
  }));
  const heavy = await storeContest(db, otherHost, 'Heavy', { teams: 2, teamSize: 3, puzzles: 1 }, []);
  const text = () => randomBytes(187 * 1024).toString('base64');
  await fillContest(db, heavy, 60, () => ({ request: JSON.stringify({ parts: [{ text: text() }] }) }));
  // PostgreSQL does this by itself as a table grows, but has had no time to.
  if (process.env.TEST_POSTGRES_URL) await sql`analyze`.execute(db);
}

/** What to measure, in an order in which each step leaves what the next needs. */
function steps(discord, db, shape, { host, otherHost, players, newcomer }) {
  const [ana, ben] = players;
  const ask = async (person, command, pattern, options = {}) =>
    expectReply(await person.slash(command, options), pattern);
  const click = async (command, label, pattern) =>
    expectReply(await host.click((await host.slash(command)).message, label), pattern);
  const submit = (person, note) =>
    ask(person, 'puzzle submit', /by size/, { puzzle: 'p0', code: `in 2 * out end # ${note}` });
  const standings = () => Promise.all(players.map((person) => ask(person, 'standings', /Team/)));
  const exported = async (person) => {
    const { message, followUps } = await ask(person, 'contest export', /every submission/);
    const count = Number(/Message 1 of (\d+)/.exec(message.content)?.[1] ?? 1);
    await discord.until(() => followUps.length === count - 1);
  };
  return {
    'the first `/standings` after a start': () => ask(ana, 'standings', /Team/),
    '40 `/standings` at once': standings,
    'a submission and its placing': () => submit(ana, 'first'),
    '40 submissions and 40 `/standings` at once': () =>
      Promise.all([...players.map((person) => submit(person, 'rush')), standings()]),
    'a `/run` that prints 100,000 bytes as escapes': () => ask(ana, 'run', /as escapes/, { code: '-[.]' }),
    '`/team show`': () => ask(ana, 'team show', /is #/),
    '`/team create`': () => ask(newcomer, 'team create', /is #/, { name: 'Latecomers' }),
    '`/team submissions`': () => ask(ana, 'team submissions', /newest first/),
    '`/puzzle top`': () => ask(ana, 'puzzle top', /By size/, { puzzle: 'p0' }),
    '`/puzzle list`': () => ask(ben, 'puzzle list', /Puzzle 0/),
    '`/contest status`': () => ask(host, 'contest status', /teams/),
    'True board': () => click('contest status', 'True board', /True standings/),
    Submissions: () => click('contest status', 'Submissions', /newest first/),
    'Tries and solves': () => click('contest status', 'Tries and solves', /tries by/),
    '`/contest export`': () => exported(host),
    '`/contest export`, 60 submissions of 250 KiB': () => exported(otherHost),
    '`/contest freeze`, then `/standings`': async () => {
      await ask(host, 'contest freeze', /frozen/);
      await ask(ana, 'standings', /Frozen/);
    },
    '`/forget`, 5,000 submissions': async () => {
      const { message } = await ask(ben, 'forget', /5,?0\d\d submissions/);
      expectReply(await ben.click(message, 'Erase everything'), /Erased/);
    },
    '`/contest end`, to the final result': async () => {
      await click('contest end', 'End the contest', /has ended/);
      await discord.until(() => discord.messages().some(({ content }) => /Final result/.test(content)));
    },
    'Publish solutions, to the last post': async () => {
      const { message } = await click('contest status', 'Publish solutions', /Post each/);
      await host.click(message, 'Publish');
      const last = `solutions to Puzzle ${shape.puzzles - 1}`;
      await discord.until(() => discord.messages().some(({ content }) => content.includes(last)));
    },
    'a verdict and its chart, among 5,000 solutions': () =>
      ask(newcomer, 'puzzle submit', /Size to beat/, {
        puzzle: 'add',
        language: 'runes',
        code: 'read 1;read;plus $1;write $',
      }),
    '10 `/profile` at once, over 20,000 solutions': () =>
      Promise.all(players.slice(0, 10).map((person) => ask(person, 'profile', /points/))),
    'a challenge that 40 solve at once, to its result': async () => {
      const { message } = await ask(ana, 'challenge', /is on/, { goal: 'smallest', language: 'runes' });
      const posted = (text) => discord.until(() => discord.messages().find(({ content }) => content.includes(text)));
      const board = await posted('smallest program wins');
      const id = message.components[0].components[0].custom_id.split(':')[1];
      const [{ reference }] = await puzzlesOf(db, id);
      const solve = async (person, index) => {
        const tapped = await person.click(board, 'Solve');
        const form = tapped.modal ? tapped : await person.click(tapped.message, 'Solve');
        expectReply(await person.submit(form, { code: reference.source + '\nget 0'.repeat(index) }), /Accepted/);
      };
      await Promise.all(players.map(solve));
      await endRound({ db, contestId: id, now: Date.now() });
      await posted('wins!');
    },
    '`/contest rejudge`': () => ask(host, 'contest rejudge', /Judging/, { puzzle: 'p0' }),
    'an upload that mends every puzzle': async () => {
      await host.slash('contest upload', { file: discord.file('pack.yaml', packOf(shape.puzzles, 120)) });
      // The first answer may only say how far the check has got.
      await discord.until(() => discord.messages().some(({ content }) => /Mended/.test(content)));
    },
    '5 s of rejudging, with the status and standings': () =>
      Promise.all([sleep(5000), ask(host, 'contest status', /waiting for a verdict/), standings()]),
    '`/contest delete`, to the last row': async () => {
      await click('contest delete', 'Delete the contest', /is deleted/);
      while ((await halfDeletedContests(db)).length > 0) await sleep(200);
    },
  };
}

/** Runs `action` while somebody in another server keeps asking for a `/run`. Returns their longest wait. */
async function besideRuns(bystander, action) {
  let [isDone, longest] = [false, 0];
  const run = async () => expectReply(await bystander.slash('run', { code: 'abae il' }), /halted/);
  const keepRunning = async () => {
    for (; !isDone; await sleep(100)) longest = Math.max(longest, await timed(run));
  };
  const finished = () => {
    isDone = true;
  };
  await Promise.all([keepRunning(), action().finally(finished)]);
  return longest;
}

async function benchShape(shape) {
  const discord = await startDiscord({ timeoutMs: 300_000 });
  const folder = mkdtempSync(join(tmpdir(), 'runebox-bench-'));
  const url = process.env.TEST_POSTGRES_URL ?? join(folder, 'runebox.db');
  const people = {
    host: discord.user({ permissions: ['ManageGuild'] }),
    otherHost: discord.user({ permissions: ['ManageGuild'], guild: 1 }),
    players: Array.from({ length: 40 }, () => discord.user()),
    newcomer: discord.user(),
  };
  const db = await openDatabase(url);
  await prepare(db, shape, people);
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    DATABASE_URL: url,
    LOG_LEVEL: 'error',
    RUNEBOX_USER_BURST: '1000000',
  };
  const args = ['--import', new URL('stall-probe.js', import.meta.url).href, MAIN, 'serve'];
  const child = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  const longestPass = async () => {
    child.send('longest');
    return (await once(child, 'message'))[0];
  };
  const rows = [];
  try {
    await discord.ready();
    for (const [name, action] of Object.entries(steps(discord, db, shape, people))) {
      await longestPass();
      let took: number;
      const wait = await besideRuns(people.otherHost, async () => {
        took = await timed(action);
      });
      const { wall, own } = await longestPass();
      rows.push([name, ms(wall), ms(own), ms(took), ms(wait)]);
    }
  } finally {
    const title = `Stalls: ${shape.teams} teams of ${shape.teamSize}, puzzles: ${shape.puzzles} (aim: 100 ms)`;
    printTable(title, ['command', 'longest stall', "of that, the bot's own", 'took', 'slowest `/run` meanwhile'], rows);
    child.kill();
    await once(child, 'close');
    await Promise.all([discord.close(), db.destroy()]);
    rmSync(folder, { recursive: true });
  }
}

export async function benchStalls() {
  for (const shape of SHAPES) await benchShape(shape);
}
