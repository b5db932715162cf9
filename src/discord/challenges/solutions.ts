import type { RoundState } from '../../challenges/posts.js';
import { reject } from '../../common/problem.js';
import { checkOpenForPractice, openIn } from '../../contests/find-puzzle.js';
import type { Puzzle } from '../../formats/puzzle.js';
import { isExact, type Request } from '../../formats/request.js';
import { rankingOf } from '../../rules/rounds.js';
import { testRun } from '../../sandbox/judging.js';
import type { Solve } from '../../store/challenges.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Database } from '../../store/schema.js';
import { codeOf, findSubmission } from '../../store/submissions.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { menu, row } from '../messages/components.js';
import { footnote, plain } from '../messages/markdown.js';
import type { Row } from '../messages/reply.js';
import { sourceReply } from '../programs/source.js';
import { remember, viewButton } from '../programs/view.js';
import { roundIn } from './access.js';
import { figuresOf } from './wording.js';

/** Stands for the puzzle's own solution in the menu, where a submission's id would be. */
const PAR = 'par';
const MAX_IN_MENU = 24;

/**
 * A solution's run on the first example: a player's, or else the puzzle's own. Undefined if it has been erased. It is
 * the program alone, as the rest of what a player sent was not meant to be shown.
 */
export async function runOf(db: Database, puzzle: Puzzle, solve: Solve | undefined): Promise<Request | undefined> {
  const submission = solve && (await findSubmission(db, solve.id));
  const code = solve ? submission && codeOf(submission) : puzzle.reference;
  if (!code || !isExact(code)) return undefined;
  return testRun({ language: code.language, source: code.source, input: '' }, puzzle, puzzle.examples[0].input, false);
}

export function solutionsMenu({ round, puzzle, ranking }: RoundState): Row {
  const players = ranking.slice(0, MAX_IN_MENU).map((solve) => ({
    value: solve.id,
    label: `${solve.place}. ${solve.name}`,
    description: figuresOf(round, solve).join(', '),
  }));
  const par = {
    value: PAR,
    label: "Runebox's solution",
    description: `size ${puzzle.par?.[round.challenge.language]}`,
  };
  return menu(customId(solutionClick.name, round.id), 'See a solution', [...players, par]);
}

export const solutionClick: Click = {
  name: 'challenge-solution',
  async execute(interaction, [id], context) {
    const { db, arrivedAt } = context;
    const round = await roundIn(interaction, id, context);
    if (arrivedAt < round.ends_at) reject('wrong-phase', 'Solutions are shown once the challenge has ended.');
    const chosen = interaction.isStringSelectMenu() ? interaction.values[0] : PAR;
    const solve = (await rankingOf(db, round)).find((one) => one.id === chosen);
    const [puzzle] = await puzzlesOf(db, id);
    await checkOpenForPractice(db, openIn(round, puzzle, arrivedAt), arrivedAt);
    const request = (solve || chosen === PAR) && (await runOf(db, puzzle, solve));
    if (!request) reject('code-gone', 'That solution is no longer there.');
    context.admit();
    const runId = await remember(request, { ...context, isPrivate: true }, { authorId: solve?.user_id });
    const by = solve ? `${plain(solve.name)}, ${figuresOf(round, solve).join(', ')}` : "Runebox's solution";
    const views = runId
      ? [viewButton('Animate', 'open', runId, 'animate'), viewButton('Debug', 'open', runId, 'debug')]
      : [];
    return {
      ...sourceReply({ ...request, input: '' }, footnote(`${round.name} · ${by}`)),
      rows: [row(...views)],
      private: true,
    };
  },
};
