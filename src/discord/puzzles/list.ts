import { reject } from '../../common/problem.js';
import { counted, withFullStop } from '../../common/words.js';
import { rejectForRole } from '../../contests/admission.js';
import { type Asker, chooseAmong, contestsFor, LIBRARY } from '../../contests/choose.js';
import { closedAmong, openIn } from '../../contests/find-puzzle.js';
import { deadlineOf, frozenSince, hasStarted, isTimeUp } from '../../contests/phase.js';
import { teamOf } from '../../contests/teams.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import { type OpenPuzzle, practiceOf } from '../../rules/modes.js';
import { solvedBy } from '../../store/boards.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Contest } from '../../store/contests.js';
import type { Team } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { askerIn, isOwnMessage } from '../interactions/person.js';
import { type Button, button, menu, row, rowsOf } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply, Row } from '../messages/reply.js';
import { joinButton, showButton } from './buttons.js';
import { puzzleLine } from './statement.js';
import { timing } from './timing.js';

const PAGE = 10;
/** A row has five buttons, and the pages and a finished contest take three. */
const MAX_OTHER_CONTESTS = 2;

interface Listed {
  readonly open: OpenPuzzle;
  readonly isSolved: boolean;
  readonly isClosed?: boolean;
}

/** A contest's puzzles, or else the library, with whether the person or their team has solved each. */
async function puzzlesIn(
  contest: Contest | undefined,
  team: Team | undefined,
  { db, userId, arrivedAt }: Context,
): Promise<Listed[]> {
  // What was solved in practice does not count in a contest that has been reopened.
  const isPractice = !contest || isTimeUp(contest, arrivedAt, team);
  const solved = isPractice ? await solvedBy(db, { userId, practiceOf: contest?.id }) : new Set<string>();
  if (!contest) return builtInPuzzles().map((puzzle) => ({ open: { puzzle }, isSolved: solved.has(puzzle.id) }));
  for (const id of team ? await solvedBy(db, team) : []) solved.add(id);
  const all = (await puzzlesOf(db, contest.id)).map((puzzle) =>
    openIn(contest, puzzle, arrivedAt, deadlineOf(contest, team)),
  );
  const closed = new Set((await closedAmong(db, all, arrivedAt)).map(({ of }) => of.id));
  return all.map((open) => ({ open, isSolved: solved.has(open.puzzle.id), isClosed: closed.has(open.puzzle.id) }));
}

async function trialsIn(trialOf: Contest, { db }: Context): Promise<Listed[]> {
  return (await puzzlesOf(db, trialOf.id)).map((puzzle) => ({ open: { puzzle, trialOf }, isSolved: false }));
}

/** The first unsolved puzzle after this one, in the same language if there is one. */
export async function nextPuzzle(
  current: OpenPuzzle,
  language: LanguageId | null,
  context: Context,
): Promise<OpenPuzzle | undefined> {
  const contest = current.contest ?? practiceOf(current);
  const team = contest && (await teamOf(context.db, contest.id, context.userId));
  const all = await (current.trialOf ? trialsIn(current.trialOf, context) : puzzlesIn(contest, team, context));
  const at = all.findIndex(({ open }) => open.puzzle.id === current.puzzle.id);
  const unsolved = [...all.slice(at + 1), ...all.slice(0, Math.max(0, at))].filter(
    ({ isSolved, isClosed }) => !isSolved && !isClosed,
  );
  const next = unsolved.find(({ open }) => language && open.puzzle.languages.includes(language)) ?? unsolved.at(0);
  return next && { ...next.open, isPracticeChosen: current.isPracticeChosen };
}

/** The contest to list, if a running one concerns the person. Beside practice, running ones and a finished one to offer. */
async function listedContest(
  asker: Asker,
  { db, arrivedAt }: Context,
): Promise<{ contest?: Contest; running: Contest[]; earlier?: Contest; isPracticeChosen: boolean }> {
  const server = await contestsFor(db, asker, arrivedAt);
  const running = server.all.filter((one) => server.isRunning(one) && server.isFor(one));
  const earlier = chooseAmong({ ...server, named: undefined }, server.all.filter(server.isOver));
  const own = running.filter(server.concerns);
  const contest = asker.named === LIBRARY ? undefined : chooseAmong(server, own);
  if (contest && !hasStarted(contest, arrivedAt))
    reject('wrong-phase', `${contest.name} has not started, so its puzzles are secret.`);
  if (contest && server.isRunning(contest) && !server.isFor(contest)) rejectForRole(contest.name);
  return {
    contest,
    running: [...new Set([...own, ...running])],
    earlier,
    isPracticeChosen: !contest && own.length > 0,
  };
}

function openTo(language: LanguageId | undefined, puzzles: readonly Listed[]): readonly Listed[] {
  return puzzles.filter(({ open }) => !language || open.puzzle.languages.includes(language));
}

/** Empty where every choice would list the same puzzles. */
function languageMenu(all: readonly Listed[], chosen: LanguageId | undefined, contest: Contest | undefined): Row {
  const choices = [undefined, ...LANGUAGE_IDS]
    .map((id) => ({ id, count: openTo(id, all).length }))
    .filter(({ count }) => count > 0);
  if (!chosen && choices.every(({ count }) => count === all.length)) return row();
  const options = choices.map(({ id, count }) => ({
    value: id ?? 'all',
    label: id ? LANGUAGES[id].name : 'All languages',
    description: counted(count, 'puzzle'),
    default: id === chosen,
  }));
  return options.length > 0
    ? menu(customId(listButton.name, 'menu', '', contest?.id ?? LIBRARY), 'Language', options)
    : row();
}

export async function puzzleList(
  asker: Asker,
  language: LanguageId | undefined,
  page: number,
  context: Context,
): Promise<Reply> {
  const { db, userId, arrivedAt, isPrivate } = context;
  const { contest, running, earlier, isPracticeChosen } = await listedContest(asker, context);
  // In public, the ticks would tell what a freeze hides.
  const hasTicks = isPrivate || !contest || frozenSince(contest, arrivedAt) === null;
  const team = contest && (await teamOf(db, contest.id, userId));
  const unfiltered = await puzzlesIn(contest, team, context);
  const all = openTo(language, unfiltered);
  const pages = Math.max(1, Math.ceil(all.length / PAGE));
  const at = Math.min(page, pages - 1);
  const shown = all.slice(at * PAGE, (at + 1) * PAGE);
  const pageButton = (label: string, to: number): Button | false =>
    pages > 1 &&
    button(label, customId(listButton.name, to, language ?? '', contest?.id ?? LIBRARY), {
      disabled: to < 0 || to >= pages,
    });
  return {
    content: lines(
      contest
        ? `**${plain(withFullStop(contest.name))}** ${timing(contest, arrivedAt, deadlineOf(contest, team))}`
        : '**Practice puzzles**',
      ...shown.map(
        ({ open, isSolved, isClosed }) =>
          `${isSolved && hasTicks ? '✅ ' : ''}${isClosed ? '🔒 ' : ''}${puzzleLine(open.puzzle)}`,
      ),
      shown.some(({ isClosed }) => isClosed) &&
        footnote('🔒 Closed for practice while it still counts for somebody in this server.'),
      all.length === 0 && 'None is open to that language.',
      footnote(`Page ${at + 1} of ${pages}. Tap a puzzle to open it.`),
    ),
    rows: [
      ...rowsOf(
        shown.map(({ open, isSolved }) =>
          showButton(
            `${isSolved && hasTicks ? '✓ ' : ''}${open.puzzle.title}`,
            { ...open, isPracticeChosen },
            { language },
          ),
        ),
      ),
      row(
        pageButton('Previous', at - 1),
        pageButton('Next', at + 1),
        ...(contest
          ? [listPuzzlesButton('Practice puzzles', language, { id: LIBRARY })]
          : running
              .slice(0, MAX_OTHER_CONTESTS)
              .map((one) => listPuzzlesButton(`Contest: ${one.name}`, language, one))),
        !contest && earlier && listPuzzlesButton(`From ${earlier.name}`, language, earlier),
        contest && !team && !isTimeUp(contest, arrivedAt) && joinButton(contest),
      ),
      languageMenu(unfiltered, language, contest),
    ],
  };
}

export const listButton: Click = {
  name: 'puzzles',
  async execute(interaction, [page, given, contestId], context) {
    const language = interaction.isStringSelectMenu() ? interaction.values[0] : given;
    const isOwn = isOwnMessage(interaction, context);
    const viewer = { ...context, isPrivate: context.isPrivate || !isOwn };
    const asker = askerIn(interaction, context, contestId);
    const reply = await puzzleList(asker, languageNamed(language), Number(page) || 0, viewer);
    return isOwn ? { update: reply } : { ...reply, private: true };
  },
};

/** Opens the list from any message. */
export function listPuzzlesButton(label: string, language?: LanguageId, contest?: Pick<Contest, 'id'>): Button {
  return button(label, customId(listButton.name, 0, language ?? '', contest?.id ?? ''));
}
