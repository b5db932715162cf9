import { counted, grouped } from '../../common/words.js';
import type { Outcome } from '../../contests/judge-submission.js';
import type { Puzzle } from '../../formats/puzzle.js';
import { LANGUAGES } from '../../machines/registry.js';
import { type Placing, placingOf } from '../../rules/placing.js';
import { namesIn } from '../../store/names.js';
import type { SizeReached } from '../../store/solutions.js';
import type { StoredSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { footnote, lines } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { type Drawing, withPicture } from '../programs/with-picture.js';
import type { PuzzleTask } from './buttons.js';
import { NEEDS_RIVAL, TIE_RULE } from './round-task.js';

/** Par, as the next size to beat or as one that is behind. */
function parLine({ par }: Puzzle, { language, size }: SizeReached): string | undefined {
  const target = par?.[language];
  if (target === undefined) return undefined;
  if (size < target) return `That is under par, which is ${grouped(target)}.`;
  return `Size to beat: ${grouped(target)}, the par${size === target ? ', which you have matched' : ''}.`;
}

async function recordLines(
  own: SizeReached,
  { whose, holder, isHeld, broken }: NonNullable<Placing['record']>,
  { puzzle, guildId }: PuzzleTask,
  { db }: Context,
): Promise<string[]> {
  const nameOf = async ({ user_id }: SizeReached): Promise<string> =>
    personText(user_id, (await namesIn(db, guildId ?? '', [user_id])).get(user_id));
  const par = puzzle.par?.[own.language];
  if (holder.user_id !== own.user_id) {
    const tie = holder.size === own.size ? ', which you have matched. It stays with whoever was first' : '';
    const parText = par !== undefined && par < holder.size ? ` Par is ${grouped(par)}.` : '';
    return [
      '',
      `Size to beat: ${grouped(holder.size)}, this ${whose}'s record by ${await nameOf(holder)}${tie}.${parText}`,
    ];
  }
  if (!isHeld) return ['', `Size to beat: ${grouped(holder.size)}, your own record.`];
  const by = !broken || broken.user_id === own.user_id ? 'Your old one' : `${await nameOf(broken)}'s`;
  const honour = broken ? `🏅 A new record! ${by} was ${grouped(broken.size)}.` : `🏅 You hold this ${whose}'s record.`;
  return [honour, parLine(puzzle, own) ?? ''];
}

function placeLine({ inRound, places }: Placing): string | undefined {
  if (!inRound)
    return (
      places &&
      `#${grouped(places.size)} by size and #${grouped(places.steps)} by steps, of ${counted(places.of, places.who)} in this language.`
    );
  const { best, of, stepsToBeat } = inRound;
  const steps = stepsToBeat === undefined ? '' : ` Steps to beat: ${grouped(stepsToBeat)}.`;
  return `**You are #${best.place} of ${of} so far.**${steps}${best.hasLostTie ? ` ${TIE_RULE}` : ''}`;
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

/** Where an accepted solution stands, the size to beat, and a chart once there is something to compare. */
export async function placing(
  { verdict: { language, size, steps }, recordPostedIn }: Outcome,
  submission: StoredSubmission,
  task: PuzzleTask,
  context: Context,
): Promise<Pick<Reply, 'content' | 'files'> | undefined> {
  if (!language) return undefined;
  const own = { user_id: context.userId, language, size, steps, at: submission.arrived_at };
  const placed = await placingOf(context.db, task, submission, own);
  const { record, smallest = size, inRound, solutions = [] } = placed;
  const unrecorded =
    smallest < size
      ? `Size to beat: ${grouped(smallest)}, the ${task.contest ? "contest's smallest" : 'smallest in practice'}.`
      : parLine(task.puzzle, own);
  const [honour, sizeToBeat] = record ? await recordLines(own, record, task, context) : ['', unrecorded];
  return withPicture(
    lines(
      placeLine(placed),
      placed.needsRival && NEEDS_RIVAL,
      honour,
      inRound?.stepsToBeat === undefined && sizeToBeat,
      recordPostedIn && footnote(`Your record is posted in <#${recordPostedIn}>, without its code.`),
    ),
    await chartOf(own, solutions, task.puzzle, context).catch(() => undefined),
  );
}
