import { ProblemError, reject } from '../common/problem.js';
import { didYouMean, quoted } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { builtInPuzzles } from '../package/library.js';
import { type Mode, modeOf, type OpenPuzzle, practiceOf } from '../rules/modes.js';
import { revealed } from '../rules/rounds.js';
import { isRound } from '../store/challenges.js';
import { contestsWithPuzzle, puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { hasRole, rejectForRole } from './admission.js';
import { type Asker, chooseAmong, contestsFor, LIBRARY, requireContest, type ServerContests } from './choose.js';
import { type Holding, stillInUse } from './holders.js';
import { deadlineOf, hasStarted, phaseOf } from './phase.js';
import { requirePuzzle } from './set-puzzles.js';

/**
 * A contest's puzzle as it stands now. Once that is over, a built-in one is the library's again, and a mystery has its
 * words back.
 *
 * @param deadline the person's own
 */
export function openIn(contest: Contest, puzzle: Puzzle, now: number, deadline = deadlineOf(contest)): OpenPuzzle {
  if (!hasStarted(contest, now)) return { puzzle, trialOf: contest };
  if (now < deadline) return { puzzle, contest };
  const builtIn = builtInPuzzles().find(({ id, statement }) => id === puzzle.id && statement === puzzle.statement);
  return { puzzle: builtIn ?? revealed(puzzle, contest.challenge), endedContest: contest };
}

/** What the mode tells of answers. That is nothing while an unfinished contest, even a draft, holds the puzzle. */
export async function answersTold(
  db: Database,
  guildId: string | null,
  open: OpenPuzzle,
  now: number,
): Promise<Mode['tells']> {
  const { tells } = modeOf(open, now);
  if (tells === 'nothing' || guildId === null) return tells;
  return (await stillInUse(db, guildId, [open.puzzle], now)).length > 0 ? 'nothing' : tells;
}

/** The refusal of a finished contest's own puzzle, whose verdicts would give away the tests of one that is not. */
export class PracticeClosed extends ProblemError {
  constructor(
    readonly puzzle: Puzzle,
    isExtraTime: boolean,
  ) {
    super({
      code: 'in-play',
      message: isExtraTime
        ? `Your time for ${puzzle.title} is up. It opens for practice when those who were given more time are done.`
        : `${puzzle.title} is closed for practice until another contest in this server, which has it too, has ended.`,
    });
  }
}

/** Of one contest's or round's puzzles, where those that are closed for practice are still in use. */
export async function closedAmong(db: Database, all: readonly OpenPuzzle[], now: number): Promise<Holding[]> {
  const puzzles = all.filter(practiceOf).map(({ puzzle }) => puzzle);
  const ended = all.at(0)?.endedContest;
  return ended && puzzles.length > 0 ? stillInUse(db, ended.guild_id, puzzles, now) : [];
}

/** @throws {PracticeClosed} */
export async function checkOpenForPractice(db: Database, open: OpenPuzzle, now: number): Promise<void> {
  const held = await closedAmong(db, [open], now);
  const isExtraTime = held.every(({ contest }) => contest.id === open.endedContest?.id);
  if (held.length > 0) throw new PracticeClosed(open.puzzle, isExtraTime);
}

/** The puzzles that a person may know of, likeliest first: their own contests', the library, then a few other contests'. */
export async function visiblePuzzles(db: Database, server: ServerContests, now: number): Promise<Puzzle[]> {
  const { all, named, isHere, isOwn, isFor, isOver, concerns } = server;
  const started = (named ? [named] : all).filter(
    (one) => hasStarted(one, now) && (isFor(one) || phaseOf(one, now) === 'ended'),
  );
  const weight = (contest: Contest): number =>
    4 * Number(!isOver(contest)) + 2 * Number(isHere(contest)) + Number(isOwn(contest));
  const likeliest = started.toSorted((a, b) => weight(b) - weight(a)).slice(0, 5);
  const puzzlesIn = async (isMeant: boolean): Promise<Puzzle[]> =>
    (await Promise.all(likeliest.filter((one) => concerns(one) === isMeant).map(({ id }) => puzzlesOf(db, id)))).flat();
  const puzzles = [...(await puzzlesIn(true)), ...builtInPuzzles(), ...(await puzzlesIn(false))];
  return puzzles.filter((puzzle) => puzzles.find(({ id }) => id === puzzle.id) === puzzle);
}

function chooseHolder(server: ServerContests, holders: readonly Contest[], isBuiltIn: boolean): Contest | undefined {
  const { named, isHere, isFor, isRunning, isOver, concerns } = server;
  if (named) return holders.includes(named) ? named : undefined;
  const running = holders.filter((contest) => isRunning(contest) && isFor(contest));
  const over = holders.filter(isOver);
  // Other people's contest does not take over a puzzle that this person may practise.
  const open = isBuiltIn || over.some(concerns) ? running.filter(concerns) : running;
  // Somebody who lacks the role of this channel's contest is to be told so, and not to take practice for playing.
  const withoutRole = holders.find((contest) => isHere(contest) && isRunning(contest) && !isFor(contest));
  return (
    chooseAmong(server, open) ??
    withoutRole ??
    chooseAmong(server, over) ??
    (isBuiltIn ? undefined : chooseAmong(server, holders))
  );
}

/** A round is in no list of contests, so only its buttons lead to it. */
async function findInRound(
  db: Database,
  { named, isPicked, guildId }: Asker,
  now: number,
): Promise<OpenPuzzle | undefined> {
  const round = named && isPicked ? await findContest(db, named) : undefined;
  if (!isRound(round) || round.guild_id !== guildId) return undefined;
  const open = openIn(round, (await puzzlesOf(db, round.id))[0], Math.max(now, round.starts_at));
  await checkOpenForPractice(db, open, now);
  return open;
}

/** @param mayTry whether an organiser may find a puzzle that is still secret, because the answer is private */
export async function findPuzzle(
  db: Database,
  asker: Asker,
  typed: string,
  now: number,
  mayTry = false,
): Promise<OpenPuzzle> {
  const inRound = await findInRound(db, asker, now);
  if (inRound) return inRound;
  const wanted = typed.trim().toLowerCase();
  const builtIn = builtInPuzzles().find(({ id }) => id === wanted);
  if (builtIn && asker.isPicked && asker.named === LIBRARY) return { puzzle: builtIn, isPracticeChosen: true };
  const server = await contestsFor(db, asker, now);
  const ids = server.all.length > 0 ? await contestsWithPuzzle(db, asker.guildId ?? '', wanted) : [];
  const holders = server.all.filter(
    (one) => ids.includes(one.id) && (hasStarted(one, now) || (mayTry && asker.isOrganiser)),
  );
  const holder = chooseHolder(server, holders, builtIn !== undefined);
  const [own] = holder ? await puzzlesOf(db, holder.id, wanted) : [];
  if (holder && own) {
    const open = openIn(holder, own, now, server.deadlineIn(holder));
    if (open.contest && !server.isFor(holder)) rejectForRole(holder.name);
    if (open.contest && mayTry && !hasRole(holder, asker)) return { puzzle: own, trialOf: holder };
    const isShadowed =
      builtIn && open.endedContest && holder !== server.named && !server.isHere(holder) && open.puzzle !== builtIn;
    if (isShadowed) return { puzzle: builtIn };
    await checkOpenForPractice(db, open, now);
    return open;
  }
  if (builtIn && !server.named) return { puzzle: builtIn };

  // A puzzle may also be named by its title, unless that is another puzzle's id.
  const visible = await visiblePuzzles(db, server, now);
  const titled = visible.find(({ id, title }) => title.toLowerCase() === wanted && id !== wanted);
  if (titled && !visible.some(({ id }) => id === wanted)) return findPuzzle(db, asker, titled.id, now, mayTry);
  const where = server.named ? ` in ${server.named.name}` : '';
  const others = visible.map(({ id }) => id).filter((id) => id !== wanted);
  return reject('unknown-puzzle', `There is no puzzle ${quoted(typed)}${where}.`, {
    hint: didYouMean(wanted, others) ?? '/puzzle list shows them.',
  });
}

/** A puzzle of the contest that an organiser names, to be tried on its tests whatever the contest's phase. */
export async function findTrial(db: Database, asker: Asker, puzzleId: string, now: number): Promise<OpenPuzzle> {
  if (!asker.isOrganiser) reject('not-an-organiser', 'Only organisers can use a preview.');
  const contest = await requireContest(db, asker, now);
  return { puzzle: await requirePuzzle(db, contest.id, puzzleId), trialOf: contest };
}
