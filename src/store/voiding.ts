import { type Selectable, sql } from 'kysely';
import { isExact } from '../formats/request.js';
import type { Contest } from './contests.js';
import { digest } from './ids.js';
import { pieceOf } from './pieces.js';
import type { Database, Tables } from './schema.js';

// A *void* submission does not count. Its shares, size and steps are moved to the `kept_` columns, so no board has to
// look out for it, and undoing it moves them back. An organiser voids one, or it *lapses*: its code has been erased, so
// it cannot be judged again when its puzzle's tests change. Whatever writes here needs the contest's lock.

type Submission = Selectable<Tables['submissions']>;
type VoidReason = NonNullable<Submission['void_reason']>;
type Locked = Pick<Contest, 'id' | 'version'>;

/**
 * The same for a team's program for a puzzle, whoever sends it and whatever its comments and layout. It outlasts the
 * code. A verdict from before `programHash` existed has only the second mark, which ignores spacing alone.
 */
export function programMarks({ team_id, puzzle_id, solution, verdict }: Submission): string[] {
  if (!solution || !isExact(solution)) return [];
  const rows = solution.source.split(/[\r\n]+/).map((row) => row.trim().replace(/\s+/g, ' '));
  const forms = [...(verdict?.programHash ? [verdict.programHash] : []), rows.filter(Boolean)];
  return forms.map((form) => digest(team_id, puzzle_id, solution.language, form));
}

interface Voiding {
  readonly reason: VoidReason;
  readonly version: number;
  readonly program?: string | null;
  /** Leaves a frozen board as it is. */
  readonly sparesFrozen?: boolean;
}

export async function makeVoid(db: Database, ids: readonly string[], how: Voiding): Promise<void> {
  await db
    .updateTable('submissions')
    .set({ kept_share: sql`share`, kept_frozen_share: sql`frozen_share`, kept_size: sql`size`, kept_steps: sql`steps` })
    .set({ share: 0, frozen_share: how.sparesFrozen ? undefined : 0, size: null, steps: null })
    .set({ void_reason: how.reason, void_program: how.program ?? null, scored_version: how.version })
    .where('id', 'in', ids)
    .where('void_reason', 'is', null)
    .execute();
}

export async function undoVoid(
  db: Database,
  ids: readonly string[],
  version: number,
  isFrozen: boolean,
): Promise<void> {
  const frozen_share = sql.ref<number>(isFrozen ? 'kept_frozen_share' : 'kept_share');
  await db
    .updateTable('submissions')
    .set({ share: sql`kept_share`, frozen_share, size: sql`kept_size`, steps: sql`kept_steps` })
    .set({ kept_share: null, kept_frozen_share: null, kept_size: null, kept_steps: null })
    .set({ void_reason: null, void_program: null, scored_version: version })
    .where('id', 'in', ids)
    .where('void_reason', 'is not', null)
    .execute();
}

/** The void submissions that have one of these {@link programMarks}. */
export async function voidWithMarks(
  db: Database,
  marks: readonly string[],
): Promise<Pick<Submission, 'id' | 'void_program'>[]> {
  if (marks.length === 0) return [];
  return db.selectFrom('submissions').select(['id', 'void_program']).where('void_program', 'in', marks).execute();
}

function erasedWithPoints(db: Database, contestId: string, puzzleId: string) {
  return db
    .selectFrom('submissions')
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where('user_id', 'is', null)
    .where('share', '>', sql.lit(0));
}

/** How many submissions a change to the puzzle's tests would make lapse. */
export async function countToLapse(db: Database, contestId: string, puzzleId: string): Promise<number> {
  const { count } = await erasedWithPoints(db, contestId, puzzleId)
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow();
  return count;
}

/** Like any new verdict, a lapse does not show on a board that is frozen. */
export function lapse(db: Database, contest: Locked, ids: readonly string[], isFrozen: boolean): Promise<void> {
  return makeVoid(db, ids, { reason: 'erased', version: contest.version, sparesFrozen: isFrozen });
}

/** Returns how many lapsed. */
export async function lapsePiece(db: Database, contest: Locked, puzzleId: string, isFrozen: boolean): Promise<number> {
  const ids = await pieceOf(erasedWithPoints(db, contest.id, puzzleId));
  if (ids.length > 0) await lapse(db, contest, ids, isFrozen);
  return ids.length;
}

export async function hasVoid(db: Database, contestId: string | null): Promise<boolean> {
  const all = db.selectFrom('submissions').select('id').where('contest_id', '=', contestId);
  return (await all.where('void_reason', 'is not', null).limit(1).executeTakeFirst()) !== undefined;
}

export async function countVoid(db: Database, contestId: string, reason: VoidReason): Promise<number> {
  const { count } = await db
    .selectFrom('submissions')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('contest_id', '=', contestId)
    .where('void_reason', '=', reason)
    .executeTakeFirstOrThrow();
  return count;
}
