import { frozenSince, phaseOf } from '../../contests/phase.js';
import type { OpenPuzzle } from '../../contests/submit.js';
import { openPuzzles } from '../../contests/submit.js';
import { teamOf } from '../../contests/teams.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import type { Puzzle } from '../../records/puzzle.js';
import { solvedBy } from '../../store/boards.js';
import type { Contest } from '../../store/contests.js';
import { puzzlesOf } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import type { Button } from '../messages/components.js';
import { button, row, rowsOf } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { showButton } from './buttons.js';
import { puzzleLine } from './statement.js';
import { timing } from './timing.js';

const PAGE = 10;

/** A contest's puzzles and those that the person's team has solved, or else the library and their own. */
async function puzzlesAndSolved(
  contest: Contest | undefined,
  { db, userId }: Context,
): Promise<{ puzzles: readonly Puzzle[]; solved: Set<string> }> {
  if (!contest) return { puzzles: builtInPuzzles(), solved: await solvedBy(db, { userId }) };
  const team = await teamOf(db, contest.id, userId);
  return { puzzles: await puzzlesOf(db, contest.id), solved: team ? await solvedBy(db, team) : new Set() };
}

/** The first unsolved puzzle after this one, in the same language if there is one. */
export async function nextPuzzle(
  { puzzle, contest }: OpenPuzzle,
  language: LanguageId | null,
  context: Context,
): Promise<OpenPuzzle | undefined> {
  const { puzzles, solved } = await puzzlesAndSolved(contest, context);
  const at = puzzles.findIndex(({ id }) => id === puzzle.id);
  const open = [...puzzles.slice(at + 1), ...puzzles.slice(0, Math.max(0, at))].filter(({ id }) => !solved.has(id));
  const next = open.find(({ languages }) => language && languages.includes(language)) ?? open[0];
  return next && { puzzle: next, contest };
}

/** The running contest's puzzles, if there is one, and otherwise the library. */
export async function puzzleList(
  guildId: string | null,
  language: LanguageId | undefined,
  page: number,
  context: Context,
): Promise<Reply> {
  const { db, arrivedAt, isPrivate } = context;
  const current = (await openPuzzles(db, guildId, arrivedAt))?.contest;
  const contest = current && phaseOf(current, arrivedAt) === 'running' ? current : undefined;
  const { puzzles: all, solved } = await puzzlesAndSolved(contest, context);
  // In public, the ticks would tell what a freeze hides.
  if (contest && !isPrivate && frozenSince(contest, arrivedAt) !== null) solved.clear();
  const puzzles = all.filter(({ languages }) => !language || languages.includes(language));
  const pages = Math.max(1, Math.ceil(puzzles.length / PAGE));
  const at = Math.min(page, pages - 1);
  const shown = puzzles.slice(at * PAGE, (at + 1) * PAGE);
  const turn = (label: string, to: number): Button =>
    button(label, customId(listButton.name, to, language ?? ''), { disabled: to < 0 || to >= pages });
  return {
    content: lines(
      contest ? `**${plain(contest.name)}.** ${timing(contest, arrivedAt)}` : '**Practice puzzles**',
      ...shown.map((puzzle) => `${solved.has(puzzle.id) ? '✅ ' : ''}${puzzleLine(puzzle)}`),
      puzzles.length === 0 && 'None is open to that language.',
      footnote(`Page ${at + 1} of ${pages}. Tap a puzzle to open it.`),
    ),
    rows: [
      ...rowsOf(
        shown.map((puzzle) => showButton(`${solved.has(puzzle.id) ? '✓ ' : ''}${puzzle.id}`, { puzzle, contest })),
      ),
      ...(pages > 1 ? [row(turn('Previous', at - 1), turn('Next', at + 1))] : []),
    ],
  };
}

export const listButton: Click = {
  name: 'puzzles',
  async execute({ guildId, message }, [page, language], context) {
    const isOwn = context.isPrivate || message.interactionMetadata?.user.id === context.userId;
    const reply = await puzzleList(guildId, languageNamed(language), Number(page), {
      ...context,
      isPrivate: context.isPrivate || !isOwn,
    });
    return isOwn ? { update: reply } : { ...reply, private: true };
  },
};

/** Opens the list from any message. */
export function listPuzzlesButton(label: string, language?: LanguageId): Button {
  return button(label, customId(listButton.name, 0, language ?? ''));
}
