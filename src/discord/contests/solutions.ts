import { reject } from '../../common/problem.js';
import { counted, listed, shortened } from '../../common/words.js';
import { publishSolutions } from '../../contests/organise.js';
import { phaseOf } from '../../contests/phase.js';
import { trimLines } from '../../intake/write-message.js';
import { isExact, sourceOf } from '../../records/request.js';
import { exampleRun, solutionOf } from '../../sandbox/judging.js';
import { leadingSolution } from '../../store/boards.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import { type Contest, contestsOf } from '../../store/contests.js';
import type { Database } from '../../store/schema.js';
import { codeOf, findSubmission, type StoredSubmission } from '../../store/submissions.js';
import { teamsOf } from '../../store/teams.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { codeBlock, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { present } from '../programs/view.js';
import { showingFrom } from '../programs/views.js';
import { contestClick, targetOf } from './access.js';

const MEASURES = { arrived_at: 'First', size: 'Smallest', steps: 'Fastest' } as const;
const MAX_SHOWN_CODE = 450;

export const publishButton: Click = contestClick(
  'publish',
  'organiser',
  async ({ contest, args: [isSure], context }) => {
    const { db, arrivedAt } = context;
    if (isSure) {
      const count = await publishSolutions(targetOf(contest, context));
      return {
        update: { content: `The solutions to ${counted(count, 'puzzle')} will be posted in <#${contest.channel_id}>.` },
      };
    }
    const own = new Set((await puzzlesOf(db, contest.id)).map(({ id }) => id));
    const sharing: string[] = [];
    for (const other of (await contestsOf(db, contest.guild_id)).filter((one) => phaseOf(one, arrivedAt) !== 'ended'))
      if ((await puzzlesOf(db, other.id)).some(({ id }) => own.has(id))) sharing.push(plain(other.name));
    return {
      content: lines(
        "Post each puzzle's first, smallest and fastest solution in the channel, with their teams' names?",
        sharing.length > 0 && `⚠️ Not over yet, and with some of the same puzzles: ${listed(sharing)}.`,
        contest.rules === 'original' &&
          '⚠️ This contest is older than publishing, so its players may not have been told. Ask them first.',
      ),
      rows: [row(button('Publish', customId(publishButton.name, contest.id, 1), { style: 'danger' }))],
      private: true,
    };
  },
);

/** A solution that leads in several ways is shown once. Undefined if no code is left to show. */
export async function solutionsPost(db: Database, contest: Contest, puzzleId: string): Promise<Reply | undefined> {
  const [puzzle] = await puzzlesOf(db, contest.id, puzzleId);
  const leaders = new Map<string, { solution: StoredSubmission; honours: string[] }>();
  for (const by of Object.keys(MEASURES) as (keyof typeof MEASURES)[]) {
    const solution = await leadingSolution(db, contest.id, puzzleId, by);
    if (solution)
      leaders.set(solution.id, { solution, honours: [...(leaders.get(solution.id)?.honours ?? []), MEASURES[by]] });
  }
  if (!puzzle || leaders.size === 0) return undefined;
  const teams = await teamsOf(db, contest.id);
  const sections = [...leaders.values()].map(({ solution, honours }) => {
    const { team_id, language, size, steps } = solution;
    const title = listed(honours.map((honour, index) => (index > 0 ? honour.toLowerCase() : honour)));
    const team = plain(teams.find(({ id }) => id === team_id)?.name ?? '');
    const code = shortened(trimLines(sourceOf(codeOf(solution) ?? { parts: [] })), MAX_SHOWN_CODE);
    return `**${title}:** ${team}, size ${size}, ${counted(steps ?? 0, 'step')}\n${codeBlock(code, language ?? '')}`;
  });
  return {
    content: lines(`📖 **${plain(contest.name)}: solutions to ${plain(puzzle.title)}**`, ...sections),
    rows: [...leaders.values()].map(({ solution, honours }) =>
      row(
        ...Object.entries({ debug: 'Debug', animate: 'Animate' }).map(([view, label]) =>
          button(
            leaders.size > 1 ? `${label} ${honours[0].toLowerCase()}` : label,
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
  const read = await solutionOf(context.job, code, puzzle);
  const request = isExact(read) ? { ...exampleRun(read, puzzle, solution.verdict), hasContestInput: true } : code;
  const author = { authorId: solution.user_id ?? undefined };
  return { ...(await present(showingFrom([view]), request, { ...context, isPrivate: true }, author)), private: true };
});
