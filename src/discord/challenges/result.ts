import type { Result, RoundState } from '../../challenges/posts.js';
import { counted, grouped, shortened } from '../../common/words.js';
import type { Request } from '../../formats/request.js';
import { trimLines } from '../../intake/write-message.js';
import { showInput } from '../../puzzles/statement.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Database } from '../../store/schema.js';
import type { Post } from '../contests/earlier-posts.js';
import { row } from '../messages/components.js';
import { codeBlock, footnote, lines, linesWithin, plain } from '../messages/markdown.js';
import type { ReplyFile } from '../messages/reply.js';
import { serverBoardButton } from './server-board.js';
import { runOf, solutionsMenu } from './solutions.js';
import { newChallengeButton } from './start.js';
import { rankingLines, sideLines, sideName } from './wording.js';

const MAX_SHOWN_CODE = 450;
/** About 15 seconds, and small enough for a phone. */
const ANIMATION = { frames: 60, maxBytes: 2 * 1024 * 1024 };

/** The winning program's run. Where people tried and none solved it, the puzzle's own is shown. */
export function shownRun(db: Database, { puzzle, players, ranking }: RoundState): Promise<Request | undefined> {
  return players.length > 0 ? runOf(db, puzzle, ranking.at(0)) : Promise.resolve(undefined);
}

export async function animationOf(request: Request | undefined, job: RunJob): Promise<ReplyFile[]> {
  const outcome = request && (await job('animate', { request, ...ANIMATION }));
  if (!outcome || !('gif' in outcome)) return [];
  return [{ name: 'solution.gif', data: outcome.gif, description: `The program above, running. ${outcome.caption}` }];
}

function outcomeText({ ranking: [winner], players }: RoundState): string {
  if (!winner) return players.length === 0 ? 'Nobody played.' : 'Nobody solved it.';
  return `**${winner.side === null ? plain(winner.name) : sideName(winner.side)} wins!**`;
}

/** The ranking and the program, without its animation. */
export function resultPost(state: Result, request: Request | undefined): Post {
  const { round, puzzle, ranking, isCorrection } = state;
  const { secret, minutes } = round.challenge;
  const winner = ranking.at(0);
  const opening = `🏆 **${round.name}: ${plain((secret ?? puzzle).title)}** is over.`;
  const input = plain(showInput(puzzle, puzzle.examples[0].input, 40));
  const head = lines(
    `${isCorrection ? '✏️ Correction, for a solution that was sent in time. ' : ''}${opening} ${outcomeText(state)}`,
    secret && `The rule: ${plain(secret.statement)}`,
    ...(winner ? sideLines(state) : []),
  );
  const tail = (shown: number): string =>
    lines(
      shown < ranking.length && `And ${grouped(ranking.length - shown)} more.`,
      request && `${winner ? 'The winning program' : 'One way to do it'}${input && `, running on ${input}`}:`,
      request && codeBlock(shortened(trimLines(request.source), MAX_SHOWN_CODE), request.language),
      winner && footnote(`Solving it earned ${counted(puzzle.points, 'point')} on the server's board.`),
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
