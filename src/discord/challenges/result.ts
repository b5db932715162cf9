import type { Result } from '../../challenges/posts.js';
import { counted, grouped, listed, shortened } from '../../common/words.js';
import type { Request } from '../../formats/request.js';
import { trimLines } from '../../intake/write-message.js';
import { showInput } from '../../puzzles/statement.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Database } from '../../store/schema.js';
import type { Post } from '../contests/earlier-posts.js';
import { row } from '../messages/components.js';
import { codeBlock, footnote, lines, linesWithin, plain } from '../messages/markdown.js';
import type { ReplyFile } from '../messages/reply.js';
import { SOLO_RULE, TIE_RULE } from '../puzzles/round-task.js';
import { serverBoardButton } from './server-board.js';
import { runOf, solutionsMenu } from './solutions.js';
import { newChallengeButton } from './start.js';
import { rankingLines, sideLines, sideName } from './wording.js';

const MAX_SHOWN_CODE = 450;
/** About 15 seconds, and small enough for a phone. */
const ANIMATION = { frames: 60, maxBytes: 2 * 1024 * 1024 };

/** The winning program's run. Where people tried and none solved it, the puzzle's own is shown. */
export function shownRun(db: Database, { puzzle, players, ranking, isHeldBack }: Result): Promise<Request | undefined> {
  return players.length > 0 && !isHeldBack ? runOf(db, puzzle, ranking.at(0)) : Promise.resolve(undefined);
}

export async function animationOf(request: Request | undefined, job: RunJob): Promise<ReplyFile[]> {
  const outcome = request && (await job('animate', { request, ...ANIMATION }));
  if (!outcome || !('gif' in outcome)) return [];
  return [{ name: 'solution.gif', data: outcome.gif, description: `The program above, running. ${outcome.caption}` }];
}

function outcomeText({ ranking, players, earned }: Result): string {
  const leaders = ranking.filter(({ place }) => place === 1);
  if (leaders.length === 0) return players.length === 0 ? 'Nobody played.' : 'Nobody solved it.';
  const names = [...new Set(leaders.map(({ side, name }) => (side === null ? plain(name) : sideName(side))))];
  const who = names.length > 3 ? counted(names.length, 'player') : listed(names);
  if (!earned.some(({ is_winner }) => is_winner)) return `**${who} solved it.** A win needs a rival who has submitted.`;
  return `**${who} ${names.length > 1 ? 'share the win' : 'wins'}!**`;
}

function programName({ ranking, earned }: Result): string {
  if (ranking.length === 0) return 'One way to do it';
  if (ranking.at(1)?.place === 1) return 'The earliest of the leading programs';
  return earned.some(({ is_winner }) => is_winner) ? 'The winning program' : 'The program';
}

function pointsText({ earned: [{ points, is_solo }] }: Result): string {
  const earned = points > 0 ? `earned ${counted(points, 'point')} on the server's board` : 'earned no points';
  return `Solving it ${earned}.${is_solo ? ` ${SOLO_RULE}` : ''}`;
}

/** The ranking and the program, without its animation. */
export function resultPost(state: Result, request: Request | undefined): Post {
  const { round, puzzle, ranking, earned, isCorrection } = state;
  const { secret, minutes } = round.challenge;
  const opening = `🏆 **${round.name}: ${plain(puzzle.title)}** is over.`;
  const input = plain(showInput(puzzle, puzzle.examples[0].input, 40));
  const head = lines(
    `${isCorrection ? '✏️ Correction, for a solution that was sent in time. ' : ''}${opening} ${outcomeText(state)}`,
    secret && `The rule: ${plain(puzzle.statement)}`,
    ...(ranking.length > 0 ? sideLines(state) : []),
  );
  const tail = (shown: number): string =>
    lines(
      shown < ranking.length && `And ${grouped(ranking.length - shown)} more.`,
      ranking.slice(0, shown).some(({ hasLostTie }) => hasLostTie) && TIE_RULE,
      request && `${programName(state)}${input && `, running on ${input}`}:`,
      request && codeBlock(shortened(trimLines(request.source), MAX_SHOWN_CODE), request.language),
      state.isHeldBack && 'Its programs stay hidden until a contest in this server has ended.',
      earned.length > 0 && footnote(pointsText(state)),
    );
  return {
    opening: isCorrection ? undefined : opening,
    content: linesWithin([head], rankingLines(state), tail),
    rows: [
      solutionsMenu(state),
      // A round that lasts until the next is followed by that one at once.
      row((minutes !== undefined || !state.repeat) && newChallengeButton('Again', round), serverBoardButton()),
    ],
  };
}
