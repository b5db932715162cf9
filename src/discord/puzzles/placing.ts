import { noteRecord, recordBrokenBy } from '../../challenges/records.js';
import { counted, grouped } from '../../common/words.js';
import { frozenSince } from '../../contests/phase.js';
import type { Puzzle } from '../../formats/puzzle.js';
import type { Verdict } from '../../formats/verdict.js';
import { LANGUAGES } from '../../machines/registry.js';
import { type Best, bestSolutions } from '../../store/boards.js';
import { type Round, rankingOf } from '../../store/challenges.js';
import { findContest } from '../../store/contests.js';
import { unlessForgotten } from '../../store/erasures.js';
import { namesIn } from '../../store/names.js';
import { type SizeReached, sizesReached } from '../../store/solutions.js';
import type { StoredSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { footnote, lines } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { type Drawing, withPicture } from '../programs/with-picture.js';
import type { PuzzleTask } from './buttons.js';
import { roundOf } from './round-task.js';

/** Par, as the next size to beat or as one that is behind. */
function parLine({ par }: Puzzle, { language, size }: SizeReached): string | undefined {
  const target = par?.[language];
  if (target === undefined) return undefined;
  if (size < target) return `That is under par, which is ${grouped(target)}.`;
  return `Size to beat: ${grouped(target)}, the par${size === target ? ', which you have matched' : ''}.`;
}

/** @param all the solutions in the same language, the smallest first */
async function recordLines(
  own: SizeReached,
  all: readonly SizeReached[],
  task: PuzzleTask,
  { db }: Context,
): Promise<string> {
  const { puzzle, guildId } = task;
  const whose = roundOf(task) ? "this round's" : "this server's";
  const nameOf = async ({ user_id }: SizeReached): Promise<string> =>
    personText(user_id, (await namesIn(db, guildId ?? '', [user_id])).get(user_id));
  const [record = own] = all;
  const par = puzzle.par?.[own.language];
  if (record.user_id !== own.user_id) {
    const tie = record.size === own.size ? ', which you have matched' : '';
    const parText = par !== undefined && par < record.size ? ` Par is ${grouped(par)}.` : '';
    return `Size to beat: ${grouped(record.size)}, ${whose} record by ${await nameOf(record)}${tie}.${parText}`;
  }
  if (record.size < own.size) return `Size to beat: ${grouped(record.size)}, your own record.`;
  const old = recordBrokenBy(own, all);
  const by = !old || old.user_id === own.user_id ? 'Your old one' : `${await nameOf(old)}'s`;
  return lines(
    old ? `🏅 A new record! ${by} was ${grouped(old.size)}.` : `🏅 You hold ${whose} record.`,
    parLine(puzzle, own),
  );
}

/** The best of each other person, or in a contest of each other team, in the same language. */
async function rivalsOf(own: SizeReached, submission: StoredSubmission, { db }: Context): Promise<Best[]> {
  const self = submission.team_id ?? submission.user_id;
  return (await bestSolutions(db, submission)).filter(({ who, language }) => language === own.language && who !== self);
}

function placesText(own: SizeReached, others: readonly Best[], who: string): string {
  const place = (by: 'size' | 'steps'): string =>
    `#${grouped(1 + others.filter((other) => other[by] < own[by]).length)} by ${by}`;
  return `${place('size')} and ${place('steps')}, of ${counted(others.length + 1, who)} in this language.`;
}

async function placeInRound(round: Round, { db, userId }: Context): Promise<string | false> {
  const ranking = await rankingOf(db, round);
  const place = ranking.findIndex(({ user_id }) => user_id === userId) + 1;
  const steps = round.challenge.goal === 'fastest' && place > 0 ? ` Steps to beat: ${grouped(ranking[0].steps)}.` : '';
  return place > 0 && `**You are #${place} of ${ranking.length} so far.**${steps}`;
}

async function chartOf(
  own: SizeReached,
  all: readonly SizeReached[],
  puzzle: Puzzle,
  { job }: Context,
): Promise<Drawing | undefined> {
  const others = all.map(({ size, steps }) => ({ size, steps }));
  if (others.every(({ size, steps }) => size === own.size && steps === own.steps)) return undefined;
  const language = LANGUAGES[own.language].name;
  const { size, steps } = own;
  const chart = { title: puzzle.title, language, others, own: { size, steps }, par: puzzle.par?.[own.language] };
  const description = `Size against steps for the solutions in ${language}. Yours has size ${size} and ${counted(steps, 'step')}.`;
  return { name: 'trade-offs.png', data: await job('tradeOffs', chart), description };
}

/** In a contest, the comparison is between teams, and a freeze hides it. */
async function placeInContest(
  own: SizeReached,
  submission: StoredSubmission,
  puzzle: Puzzle,
  context: Context,
): Promise<string> {
  const contest = await findContest(context.db, submission.contest_id ?? '');
  if (!contest || frozenSince(contest, Date.now()) !== null) return lines(parLine(puzzle, own));
  const others = await rivalsOf(own, submission, context);
  const smallest = Math.min(...others.map(({ size }) => size));
  return lines(
    placesText(own, others, 'team'),
    smallest < own.size ? `Size to beat: ${grouped(smallest)}, the contest's smallest.` : parLine(puzzle, own),
  );
}

/** Where an accepted solution stands, the size to beat, and a chart once there is something to compare. */
export async function placing(
  { language, size, steps }: Verdict,
  submission: StoredSubmission,
  task: PuzzleTask,
  context: Context,
): Promise<Pick<Reply, 'content' | 'files'> | undefined> {
  const { db, userId, log } = context;
  const { puzzle } = task;
  if (!language) return undefined;
  const own = { user_id: userId, language, size, steps, at: submission.arrived_at };
  const round = roundOf(task);
  if (task.contest && !round) return { content: await placeInContest(own, submission, puzzle, context) };

  const postedIn = await unlessForgotten(context, (trx) => noteRecord(trx, { ...submission, ...own }, puzzle)).catch(
    (error: unknown) => log.warn({ err: error }, 'A record was not noted'),
  );
  const all = (await sizesReached(db, submission)).filter((one) => one.language === language);
  const hasRecord = round ? round.challenge.goal === 'smallest' : task.guildId !== null;
  return withPicture(
    lines(
      round ? await placeInRound(round, context) : placesText(own, await rivalsOf(own, submission, context), 'solver'),
      hasRecord
        ? await recordLines(own, all, task, context)
        : round?.challenge.goal !== 'fastest' && parLine(puzzle, own),
      typeof postedIn === 'string' && footnote(`Your record is posted in <#${postedIn}>, without its code.`),
    ),
    await chartOf(own, all, puzzle, context).catch(() => undefined),
  );
}
