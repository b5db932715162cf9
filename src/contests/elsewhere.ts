import type { Puzzle } from '../formats/puzzle.js';
import { isBarred } from '../store/bars.js';
import { solvedBy } from '../store/boards.js';
import type { Contest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { contestsJoinedBy } from '../store/teams.js';
import { hasRole } from './admission.js';
import { type Asker, contestsFor } from './choose.js';
import { type Holding, holdingsIn } from './holders.js';
import { isTimeUp, phaseOf } from './phase.js';
import { teamOf } from './teams.js';

/** Outside a server, only a person's own contests are known to be open to them. */
async function candidatesFor(db: Database, asker: Asker, now: number, playedIn?: Contest): Promise<Contest[]> {
  if (asker.guildId === null) return contestsJoinedBy(db, asker.userId);
  const { all, isOwn } = await contestsFor(db, { ...asker, named: undefined }, now);
  const others = all.filter((one) => hasRole(one, asker) && (!playedIn || (isOwn(one) && one.id !== playedIn.id)));
  return others.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)));
}

/**
 * The running contests in which a person could still earn points for a puzzle, their own first.
 *
 * @param playedIn where their solution has just counted. Only other contests that they have joined are then of interest.
 */
export async function countsElsewhere(
  db: Database,
  asker: Asker,
  puzzle: Puzzle,
  now: number,
  playedIn?: Contest,
): Promise<Holding[]> {
  const candidates = await candidatesFor(db, asker, now, playedIn);
  const running = candidates.filter((contest) => phaseOf(contest, now) === 'running');
  const open: Holding[] = [];
  for (const holding of await holdingsIn(db, running, [puzzle])) {
    const { contest } = holding;
    const team = await teamOf(db, contest.id, asker.userId);
    const isDone = team ? (await solvedBy(db, team)).has(holding.puzzle.id) : await isBarred(db, contest, asker.userId);
    if (!isDone && !isTimeUp(contest, now, team)) open.push(holding);
  }
  return open;
}
