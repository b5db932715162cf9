import { setTimeout as sleep } from 'node:timers/promises';
import { openRound, planRound } from '../dist/challenges/rounds.js';
import { judgeSubmission } from '../dist/contests/judge-submission.js';
import { commitSubmission } from '../dist/contests/submit.js';
import { fresh } from '../dist/jobs/fresh.js';
import { judgeSlice } from '../dist/jobs/judge.js';
import { DEFAULT_LIMITS } from '../dist/jobs/limits.js';
import { LANGUAGE_IDS } from '../dist/machines/contract.js';
import { advanceRepeat, putRepeat } from '../dist/store/repeats.js';
import { expectReply, withBot } from './harness.js';
import { ms, printTable, timed } from './support.js';

const SERVERS = Number(process.env.SERVERS ?? 1000);
const DAY_MS = 86_400_000;
/** From the bot's start to the hour at which everything is due. With 0, it starts into the rush, as after an outage. */
const LEAD_MS = Number(process.env.LEAD_MS ?? 15_000);

const jobHere = async (name, input) => ({ fresh, judge: judgeSlice })[name](input, DEFAULT_LIMITS);

/** A daily challenge whose round has been posted, and solved by one person. */
async function addDaily(db, discord, index: number) {
  const { id: guildId, channelId } = discord.addGuild();
  const language = LANGUAGE_IDS[index % LANGUAGE_IDS.length];
  const setup = { language, difficulty: 1, goal: 'smallest', isMystery: false };
  const place = { guild_id: guildId, channel_id: channelId, made_at: 0, next_at: Date.now() + DAY_MS };
  const repeat = await putRepeat(db, place, setup, { hour: 18, minute: 0, zone: 'UTC' });
  const plan = await planRound(db, jobHere, { guildId, channelId, challenge: { ...setup, repeatId: repeat.id } });
  const round = await openRound(db, plan, place.next_at, null);
  await advanceRepeat(db, repeat, { last_round_id: round.id });
  const { puzzle } = plan;
  const code = { language, source: puzzle.reference.source, input: '' };
  const person = { id: String(index), name: `Player ${index}` };
  const entry = { id: round.id, scope: guildId, person, puzzle, contest: round, code, arrivedAt: Date.now() };
  await judgeSubmission(db, jobHere, (await commitSubmission(db, entry)).submission);
  const board = { board_message_id: discord.oldPost(channelId, 'A round').id, claimed_until: 0 };
  await db.updateTable('contests').set(board).where('id', '=', round.id).execute();
}

/** What people in other servers do meanwhile. A mention and a challenge need a post within the global limit. */
const COMMANDS = {
  '`/run`': async (person) => expectReply(await person.slash('run', { code: 'write 42' }), /42/),
  'a mention': (person, discord) => discord.replyTo(person.say('write 42', { mention: true })),
  '`/challenge`': async (person) => expectReply(await person.slash('challenge', { minutes: 120 }), /is on, and/),
};

export async function benchRush() {
  let dueAt: number;
  const prepare = async (db, discord) => {
    for (let index = 0; index < SERVERS; index++) await addDaily(db, discord, index);
    dueAt = Date.now() + LEAD_MS;
    await db.updateTable('contests').set({ ends_at: dueAt, due_at: dueAt }).execute();
    await db.updateTable('repeats').set({ next_at: dueAt }).execute();
  };
  await withBot(
    async ({ discord }) => {
      discord.uplink.latencyMs = Number(process.env.LATENCY_MS ?? 0);
      await sleep(Math.max(0, dueAt - Date.now()));
      const goals = {
        'the last new round': ({ content }) => content.includes('A new one every day'),
        'the last result': ({ content }) => content.includes('is over'),
        'the last picture': ({ files }) => files.length > 0,
      };
      const reached = {};
      const slowest = {};
      for (let index = 0; Object.keys(reached).length < 3; index++) {
        if (Date.now() > dueAt + 30 * 60_000) throw new Error(`Only these were reached: ${Object.keys(reached)}`);
        const [name, command] = Object.entries(COMMANDS)[index % 3];
        const person = discord.user({ channel: `other-${index}` });
        slowest[name] = Math.max(slowest[name] ?? 0, await timed(() => command(person, discord)));
        for (const [goal, isIt] of Object.entries(goals))
          if (discord.messages().filter(isIt).length >= SERVERS) reached[goal] ??= Date.now() - dueAt;
        await sleep(500);
      }
      printTable(
        `${SERVERS} daily challenges at once`,
        ['measure', 'measured'],
        [
          ...Object.entries(reached).map(([goal, time]) => [goal, `${Math.ceil(time / 1000)} s`]),
          ['most requests in a second', String(discord.globalLimit.peak)],
          ...Object.entries(slowest).map(([name, time]) => [`the slowest answer to ${name}`, ms(time)]),
        ],
      );
    },
    { keepHistory: true, prepare },
  );
}
