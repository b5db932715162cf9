import { ProblemError, reject } from '../common/problem.js';
import { didYouMean, quoted } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { builtInPuzzles } from '../package/library.js';
import { contestsWithPuzzle, puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { hasRole, rejectForRole } from './admission.js';
import { type Asker, chooseAmong, contestsFor, requireContest, type ServerContests } from './choose.js';
import { stillInUse } from './holders.js';
import { deadlineOf, hasStarted, phaseOf } from './phase.js';
import { requirePuzzle } from './set-puzzles.js';

/** A puzzle as somebody meets it: in a running contest, or as practice. */
export interface OpenPuzzle {
  readonly puzzle: Puzzle;
  /** The running contest in which a solution counts. */
  readonly contest?: Contest;
  /** Set when this is practice because the contest that had the puzzle is over. */
  readonly endedContest?: Contest;
  /** Set when an organiser tries a contest's puzzle without playing in it. */
  readonly trialOf?: Contest;
}

/**
 * A contest's puzzle as it stands now. Once the contest is over, a built-in one is the library's again.
 *
 * @param deadline the person's own
 */
export function openIn(contest: Contest, puzzle: Puzzle, now: number, deadline = deadlineOf(contest)): OpenPuzzle {
  if (!hasStarted(contest, now)) return { puzzle, trialOf: contest };
  if (now < deadline) return { puzzle, contest };
  const builtIn = builtInPuzzles().find(({ id, statement }) => id === puzzle.id && statement === puzzle.statement);
  return { puzzle: builtIn ?? puzzle, endedContest: contest };
}

/** The finished contest whose own puzzle this is. */
export function practiceOf({ puzzle, endedContest }: OpenPuzzle): Contest | undefined {
  return builtInPuzzles().includes(puzzle) ? undefined : endedContest;
}

export function contestOf({ contest, endedContest, trialOf }: OpenPuzzle): Contest | undefined {
  return contest ?? endedContest ?? trialOf;
}

/**
 * Whether a player may see hidden tests and the right answer to any input. Only practice on a built-in puzzle allows
 * that, and not while a contest in the server that has not ended holds the puzzle, even one that has not begun.
 */
export async function areTestsOpen(
  db: Database,
  guildId: string | null,
  open: OpenPuzzle,
  now: number,
): Promise<boolean> {
  if (open.contest || open.trialOf || !builtInPuzzles().includes(open.puzzle)) return false;
  return guildId === null || (await stillInUse(db, guildId, [open.puzzle], now)).length === 0;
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

/** Of a contest's puzzles, those that are closed for practice, by id. */
export async function closedAmong(db: Database, all: readonly OpenPuzzle[], now: number): Promise<Set<string>> {
  const own = all.filter(practiceOf);
  const guildId = own[0]?.endedContest?.guild_id;
  const held = guildId
    ? await stillInUse(
        db,
        guildId,
        own.map(({ puzzle }) => puzzle),
        now,
      )
    : [];
  return new Set(held.map(({ of }) => of.id));
}

async function checkOpenForPractice(db: Database, open: OpenPuzzle, now: number): Promise<void> {
  const ended = practiceOf(open);
  const held = ended ? await stillInUse(db, ended.guild_id, [open.puzzle], now) : [];
  if (held.length > 0)
    throw new PracticeClosed(
      open.puzzle,
      held.every(({ contest }) => contest.id === ended?.id),
    );
}

/** The puzzles that a person may know of, likeliest first: those of the few contests that concern them, then the library. */
export async function visiblePuzzles(db: Database, server: ServerContests, now: number): Promise<Puzzle[]> {
  const { all, named, isHere, isOwn, isFor, isOver } = server;
  const started = (named ? [named] : all).filter(
    (one) => hasStarted(one, now) && (isFor(one) || phaseOf(one, now) === 'ended'),
  );
  const weight = (contest: Contest): number =>
    4 * Number(!isOver(contest)) + 2 * Number(isHere(contest)) + Number(isOwn(contest));
  const likeliest = started.toSorted((a, b) => weight(b) - weight(a)).slice(0, 5);
  const puzzles = [...(await Promise.all(likeliest.map(({ id }) => puzzlesOf(db, id)))).flat(), ...builtInPuzzles()];
  return puzzles.filter((puzzle) => puzzles.find(({ id }) => id === puzzle.id) === puzzle);
}

function chooseHolder(server: ServerContests, holders: readonly Contest[], isBuiltIn: boolean): Contest | undefined {
  const { all, named, isHere, isOwn, isFor, isRunning, isOver } = server;
  if (named) return holders.includes(named) ? named : undefined;
  const concerns = (contest: Contest): boolean => isHere(contest) || isOwn(contest);
  const running = holders.filter((contest) => isRunning(contest) && isFor(contest));
  const over = holders.filter(isOver);
  // Another class's contest does not take over a puzzle that this class may practise.
  const isElsewhere = all.some((contest) => concerns(contest) && (isRunning(contest) || over.includes(contest)));
  const open = isElsewhere && (isBuiltIn || over.length > 0) ? running.filter(concerns) : running;
  // Somebody who lacks the role of this channel's contest is to be told so, and not to take practice for playing.
  const withoutRole = holders.find((contest) => isHere(contest) && isRunning(contest) && !isFor(contest));
  return (
    chooseAmong(server, open) ??
    withoutRole ??
    chooseAmong(server, over) ??
    (isBuiltIn ? undefined : chooseAmong(server, holders))
  );
}

/** A challenge is in no list of contests, so only its buttons lead to it. */
async function challengeNamedBy(db: Database, { named, isPicked, guildId }: Asker): Promise<Contest | undefined> {
  const contest = named && isPicked ? await findContest(db, named) : undefined;
  return contest?.challenge && contest.guild_id === guildId ? contest : undefined;
}

/** @param mayTry whether an organiser may find a puzzle that is still secret, because the answer is private */
export async function findPuzzle(
  db: Database,
  asker: Asker,
  typed: string,
  now: number,
  mayTry = false,
): Promise<OpenPuzzle> {
  const challenge = await challengeNamedBy(db, asker);
  if (challenge)
    return openIn(challenge, (await puzzlesOf(db, challenge.id))[0], Math.max(now, challenge.starts_at ?? 0));
  const wanted = typed.trim().toLowerCase();
  const server = await contestsFor(db, asker, now);
  const builtIn = builtInPuzzles().find(({ id }) => id === wanted);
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
