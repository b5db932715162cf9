import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { LANGUAGES } from '../dist/machines/registry.js';
import { builtInPuzzles } from '../dist/package/library.js';
import { expectReply, MAIN, withBot } from './harness.js';
import { fileText, median, ms, percentile, printTable, samples, timed } from './support.js';

const SMALL = ['abae il', '6 7 * out end', 'KAH VA', 'INIT; Z <- 6 * 7; HALT'];
const PICTURED = [
  { code: fileText('examples/primes.runes'), input: '50' },
  { code: fileText('examples/sort.kreslo'), input: '5 3 9 1 7' },
  { code: fileText('examples/alphabet.cpu') },
  { code: fileText('examples/hanoi.azimuth'), input: '3' },
  { code: fileText('examples/stairs.b'), input: '6' },
];
export const ENDLESS = {
  runes: 'lb cb bc gb',
  kreslo: '+A $A 7 % =B',
  cpu: 'JA JB BZ',
  azimuth: 'INIT; LABEL L; A <- A + 1; B <- A % 7; GOTO L',
  brainfuck: '+[>+++[>+>++<<-]<]',
};

/** The highest of the medians for several programs. */
async function slowest(programs, count: number, prepare) {
  const medians = [];
  for (const program of programs) medians.push(median(await samples(count, await prepare(program))));
  return ms(Math.max(...medians));
}

async function benchCommands(discord, rows) {
  const ana = discord.user();
  const run = async (person, index) => expectReply(await person.slash('run', { code: SMALL[index % 4] }), /halted/);
  const times = await samples(1000, (index) => run(ana, index));
  rows.push(
    ['small `/run`, median', ms(median(times)), '10 ms'],
    ['small `/run`, 99th percentile', ms(percentile(times, 0.99)), '50 ms'],
  );

  const crowd = Array.from({ length: 200 }, () => discord.user());
  rows.push([
    '200 users at once, all answered',
    ms(median(await samples(5, () => Promise.all(crowd.map(run))))),
    '1,000 ms',
  ]);

  const dump = (options) => async () => expectReply(await ana.slash('dump', options), /halted/);
  rows.push(['`/dump`', await slowest(PICTURED, 15, dump), '100 ms']);

  const animate = (options) => async () =>
    expectReply(await ana.slash('animate', { ...options, frames: 60 }), /\d\d frames/);
  rows.push(['60-frame `/animate`', await slowest(PICTURED, 3, animate), '2,000 ms']);
}

async function benchSteppingBack(discord) {
  const ana = discord.user();
  const rows = [];
  for (const [language, code] of Object.entries(ENDLESS)) {
    const open = async (at) => (await ana.slash('debug', { code, language, at, steps: 100_000_000 })).message;
    const back = (message) => timed(async () => expectReply(await ana.click(message, 'Back'), /after step/));
    let far;
    const near = await open(1000);
    const firstVisit = await timed(async () => {
      far = await open(100_000_000);
    });
    const [early, late] = [[], []];
    for (let click = 0; click < 21; click++) {
      early.push(await back(near));
      late.push(await back(far));
    }
    const middle = await timed(() => open(50_000_000));
    const times = [firstVisit, median(early), median(late)].map(ms);
    rows.push([LANGUAGES[language].name, ...times, (median(late) / median(early)).toFixed(2), ms(middle)]);
  }
  const head = ['language', 'first visit', 'Back at 1,000', 'Back at 100,000,000', 'ratio', 'then to 50,000,000'];
  printTable('Stepping back', head, rows);
}

async function benchContest(discord, rows) {
  const host = discord.user({ permissions: ['ManageGuild'] });
  const others = builtInPuzzles()
    .map(({ id }) => id)
    .filter((id) => id !== 'gcd');
  await host.slash('contest create', { name: 'Bench' });
  await host.slash('contest add', { puzzle: ['gcd', ...others.slice(0, 11)].join(' ') });
  await host.slash('contest start', { duration: '1h' });
  const teams = Array.from({ length: 50 }, () => discord.user());
  for (const [index, person] of teams.entries()) await person.slash('team create', { name: `Team ${index}` });
  const submit = async (person, round) =>
    expectReply(
      await person.slash('puzzle submit', { puzzle: 'gcd', code: `${fileText('examples/gcd.azimuth')}# ${round}` }),
      /Accepted/,
    );
  const rounds = await samples(5, (round) => Promise.all(teams.map((person) => submit(person, round))));
  rows.push(['50 teams submitting at once, 35 tests each', ms(median(rounds)), '1,000 ms']);
}

async function benchStartUp(rows) {
  const time = (args, expected) =>
    timed(() => {
      if (spawnSync(process.execPath, args, { env: {}, encoding: 'utf8' }).stdout !== expected)
        throw new Error(`${args} failed`);
    });
  const [bare, ours] = [[], []];
  for (let round = 0; round < 31; round++) {
    bare.push(await time(['-e', '0'], ''));
    ours.push(await time([MAIN, 'run', 'examples/hello.azimuth'], '42\n'));
  }
  rows.push([
    '`runebox run`, against `node -e 0`',
    `${(median(ours) / median(bare)).toFixed(1)} × (${ms(median(ours))})`,
    '2.5 ×',
  ]);
}

export async function benchReplies() {
  const rows = [];
  await withBot(async ({ discord }) => {
    await sleep(1500);
    await benchSteppingBack(discord);
    await benchCommands(discord, rows);
    await benchContest(discord, rows);
  });
  await benchStartUp(rows);
  printTable('Replies', ['measure', 'measured', 'aim'], rows);
}
