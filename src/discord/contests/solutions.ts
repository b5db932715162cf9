import { reject } from '../../common/problem.js';
import { counted, fitting, listed, shortened } from '../../common/words.js';
import { stillInUse } from '../../contests/holders.js';
import { holdersOf, type Publication, planPublication, publishSolutions } from '../../contests/publishing.js';
import { isExact, sourceOf } from '../../formats/request.js';
import { trimLines } from '../../intake/write-message.js';
import { exampleRun, solutionOf } from '../../sandbox/judging.js';
import { leadingSolution } from '../../store/boards.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Contest } from '../../store/contests.js';
import type { Database } from '../../store/schema.js';
import { codeOf, findSubmission, type StoredSubmission } from '../../store/submissions.js';
import { teamsOf } from '../../store/teams.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { codeBlock, footnote, idList, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { present } from '../programs/view.js';
import { showingFrom } from '../programs/views.js';
import { TIE_RULE } from '../puzzles/round-task.js';
import { contestClick, targetOf } from './access.js';

const MEASURES = { arrived_at: 'First', size: 'Smallest', steps: 'Fastest' } as const;
const MAX_SHOWN_CODE = 450;

function waitingText({ inUse }: Publication): string | false {
  const ids = fitting([...new Set(inUse.map(({ of }) => idList([of.id])))], ', ', 600);
  return (
    inUse.length > 0 &&
    `⚠️ Held back while it is also in ${plain(holdersOf(inUse))}: ${ids}. Publish again when that has ended.`
  );
}

export const publishButton: Click = contestClick(
  'publish',
  'organiser',
  async ({ contest, args: [isSure], context }) => {
    if (isSure) {
      const done = await publishSolutions(targetOf(contest, context));
      const posted = `The solutions to ${counted(done.ready.length, 'puzzle')} will be posted in <#${contest.channel_id}>.`;
      return { update: { content: lines(posted, waitingText(done)) } };
    }
    return {
      content: lines(
        "Post each puzzle's first, smallest and fastest solution in the channel, with their teams' names?",
        waitingText(await planPublication(context.db, contest, context.arrivedAt)),
        contest.rules === 'original' &&
          '⚠️ This contest is older than publishing, so its players may not have been told. Ask them first.',
      ),
      rows: [row(button('Publish', customId(publishButton.name, contest.id, 1), { style: 'danger' }))],
      private: true,
    };
  },
);

interface Leader {
  readonly solution: StoredSubmission;
  readonly honours: readonly string[];
}

/** A solution that leads in several ways is given once. An erased one keeps its honours. */
async function leadersOf(db: Database, contestId: string, puzzleId: string): Promise<Leader[]> {
  const leaders = new Map<string, Leader>();
  for (const by of Object.keys(MEASURES) as (keyof typeof MEASURES)[]) {
    const solution = await leadingSolution(db, contestId, puzzleId, by);
    if (solution)
      leaders.set(solution.id, { solution, honours: [...(leaders.get(solution.id)?.honours ?? []), MEASURES[by]] });
  }
  const all = [...leaders.values()];
  if (all.some(({ solution }) => codeOf(solution))) return all;
  const solution = await leadingSolution(db, contestId, puzzleId, 'size', true);
  return solution ? [...all, { solution, honours: ['Another'] }] : all;
}

/** Undefined if there is no solution to tell of. */
export async function solutionsPost(
  db: Database,
  contest: Contest,
  puzzleId: string,
  isCorrection = false,
): Promise<Reply | undefined> {
  const [puzzle] = await puzzlesOf(db, contest.id, puzzleId);
  const leaders = await leadersOf(db, contest.id, puzzleId);
  if (!puzzle || (leaders.length === 0 && !isCorrection)) return undefined;
  const teams = await teamsOf(db, contest.id);
  const sections = leaders.map(({ solution, honours }) => {
    const { team_id, language, size, steps } = solution;
    const title = listed(honours.map((honour, index) => (index > 0 ? honour.toLowerCase() : honour)));
    const team = plain(teams.find(({ id }) => id === team_id)?.name ?? '');
    const code = codeOf(solution);
    const shown = code
      ? codeBlock(shortened(trimLines(sourceOf(code)), MAX_SHOWN_CODE), language ?? '')
      : footnote('Its code has been erased.');
    return `**${title}:** ${team}, size ${size}, ${counted(steps ?? 0, 'step')}\n${shown}`;
  });
  const withCode = leaders.filter(({ solution }) => codeOf(solution));
  return {
    content: lines(
      `${isCorrection ? '✏️ Correction.' : '📖'} **${plain(contest.name)}: solutions to ${plain(puzzle.title)}**`,
      ...sections,
      leaders.length === 0 ? 'None counts any more.' : footnote(TIE_RULE),
    ),
    rows: withCode.map(({ solution, honours }) =>
      row(
        ...Object.entries({ debug: 'Debug', animate: 'Animate' }).map(([view, label]) =>
          button(
            withCode.length > 1 ? `${label} ${honours[0].toLowerCase()}` : label,
            customId(solutionButton.name, contest.id, solution.id, view),
          ),
        ),
      ),
    ),
  };
}

/** Runs a published solution on the first example. */
export const solutionButton = contestClick('solution', 'anybody', async ({ contest, args: [id, view], context }) => {
  const solution = await findSubmission(context.db, id);
  const [puzzle] = solution ? await puzzlesOf(context.db, contest.id, solution.puzzle_id) : [];
  const code = solution?.contest_id === contest.id && codeOf(solution);
  if (contest.published_at === null || !puzzle || !code || !solution.verdict)
    reject('code-gone', 'That solution is no longer there.');
  if (solution.void_reason) reject('code-gone', 'An organiser has voided that solution.');
  if ((await stillInUse(context.db, contest.guild_id, [puzzle], context.arrivedAt)).length > 0)
    reject('in-play', 'That solution is closed until another contest, which has the puzzle too, has ended.');
  const read = await solutionOf(context.job, code, puzzle);
  const request = isExact(read) ? { ...exampleRun(read, puzzle, solution.verdict), hasContestInput: true } : code;
  const author = { authorId: solution.user_id ?? undefined };
  return { ...(await present(showingFrom([view]), request, { ...context, isPrivate: true }, author)), private: true };
});
