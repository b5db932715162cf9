import {
  colonsPack,
  DIVIDING_FOR_EVER,
  dividing,
  listsPack,
  PATIENT_PACK,
  slowReferencePack,
} from '../tests/support/heavy.js';
import { expectReply, withBot } from './harness.js';
import { median, printTable, timed } from './support.js';

const ADD = 'in in + out end';

const seconds = (ms: number) => `${(ms / 1000).toFixed(ms < 1000 ? 2 : 1)} s`;

/** Waits past any progress that is shown, for the answer itself. */
async function upload({ discord, host }, text: string, pattern: RegExp) {
  const exchange = await host.slash('contest upload', { file: discord.file('pack.yaml', text) });
  await discord.until(() => !exchange.message.content.startsWith('⏳'));
  expectReply(exchange, pattern);
}

async function inNewContest(discord, channel: string, action) {
  const host = discord.user({ permissions: ['ManageGuild'] }).with({ channel });
  await host.slash('contest create', { name: channel, team_size: 1 });
  const result = await action({ discord, host, player: () => discord.user().with({ channel }) });
  await host.click((await host.slash('contest delete')).message, 'Delete the contest');
  return result;
}

const submit = async (person, puzzle: string, code: string, pattern: RegExp) =>
  expectReply(await person.slash('puzzle submit', { puzzle, code }), pattern);

async function verdicts({ discord, host, player }) {
  await upload({ discord, host }, PATIENT_PACK, /Added/);
  await host.slash('contest add', { puzzle: 'add fair-split' });
  await host.slash('contest start', { duration: '1h' });
  const right = await timed(() => submit(player(), 'patient', dividing(600_000), /Accepted.* 9,6\d\d,\d+ steps/));
  const endless = await timed(() => submit(player(), 'fair-split', DIVIDING_FOR_EVER, /Passed 0 of 24/));

  const posted = (pattern) => discord.until(() => discord.messages().find(({ content }) => pattern.test(content)));
  const staller = player();
  const stalling = [1, 2].map((copy) => submit(staller, 'fair-split', `${DIVIDING_FOR_EVER} # ${copy}`, /Passed 0/));
  const firstSolve = await timed(async () => {
    await submit(player(), 'add', ADD, /Accepted/);
    await posted(/First to solve \*\*Two and two/);
  });
  const final = await timed(async () => {
    await host.click((await host.slash('contest end')).message, 'End the contest');
    await posted(/Final result/);
  });
  await Promise.all(stalling);
  return [
    ['verdict: 9.6 million steps of `%` on 300 digits', seconds(right)],
    ['verdict: the same without end, on `fair-split`', seconds(endless)],
    ['first-solve post, beside two of those', seconds(firstSolve)],
    ['final result, which has to wait for them', seconds(final)],
  ];
}

const PACKS = {
  'upload: 50 puzzles of 99 drawn lists of 200': [listsPack(50), /Added/],
  'upload: 5 references of 100 × 2 million steps': [slowReferencePack(5), /Added/],
  'upload: 20 long puzzles with a colon in the title': [colonsPack(20), /20 mistakes/],
  'upload: YAML nested 100,000 deep': [`puzzles: ${'['.repeat(100_000)}`, /nested at most/],
};

const HEAVY_WORK = {
  run: (person) => person.slash('run', { code: DIVIDING_FOR_EVER, steps: 100_000_000 }),
  submit: (person, round) =>
    person.slash('puzzle submit', { puzzle: 'fair-split', code: `${DIVIDING_FOR_EVER} # ${round}` }),
  animate: (person) => person.slash('animate', { code: '+A $A pop', frames: 120 }),
};

/** Right and wrong solutions to `add` in turn, while three people send heavy work again and again. */
async function besideHeavyWork(discord, kind: string) {
  let isDone = false;
  const heavy = [1, 2, 3].map(async () => {
    const person = discord.user();
    for (let round = 0; !isDone; round++) await HEAVY_WORK[kind](person, round);
  });
  const times = [];
  for (let round = 0; round < 30; round++) {
    const [code, pattern] = round % 2 ? [ADD, /Accepted/] : ['in in - out end', /Example 1/];
    times.push(await timed(() => submit(discord.user(), 'add', code, pattern)));
    await new Promise((resolve) => setTimeout(resolve, 400));
  }
  isDone = true;
  await Promise.all(heavy);
  return [
    `verdict on \`add\`, while three people ${kind}`,
    `${seconds(median(times))}, at worst ${seconds(Math.max(...times))}`,
  ];
}

export async function benchHeavy() {
  const rows = [];
  await withBot(
    async ({ discord }) => {
      for (const kind of Object.keys(HEAVY_WORK)) rows.push(await besideHeavyWork(discord, kind));
      rows.push(...(await inNewContest(discord, 'verdicts', verdicts)));
      for (const [name, [text, pattern]] of Object.entries(PACKS))
        rows.push([
          name,
          seconds(await inNewContest(discord, 'packs', (scene) => timed(() => upload(scene, text, pattern)))),
        ]);
    },
    { keepHistory: true },
  );
  printTable('Heavy work', ['measure', 'time'], rows);
}
