import type { Request } from '../formats/request.js';
import { letOthersRun } from './event-loop.js';
import type { Database } from './schema.js';
import type { StoredSubmission } from './submissions.js';

/** The accepted solutions of one size by one person in one language. */
export interface SizeReached {
  readonly user_id: string;
  readonly language: Request['language'];
  readonly size: number;
  /** The fewest among them. */
  readonly steps: number;
  /** When the first arrived. */
  readonly at: number;
}

/** The smallest first, and of equals the earliest. So the first in a language holds its record. */
export async function sizesReached(
  db: Database,
  { scope, contest_id, puzzle_id }: Pick<StoredSubmission, 'scope' | 'contest_id' | 'puzzle_id'>,
): Promise<SizeReached[]> {
  const rows = await db
    .selectFrom('submissions')
    .select(({ fn }) => ['user_id', 'language', 'size', fn.min('steps').as('steps'), fn.min('arrived_at').as('at')])
    .where('scope', '=', scope)
    .where('contest_id', contest_id === null ? 'is' : '=', contest_id)
    .where('puzzle_id', '=', puzzle_id)
    .where('size', 'is not', null)
    .groupBy(['language', 'team_id', 'user_id', 'size'])
    .$castTo<SizeReached>()
    .execute();
  return rows.filter(({ user_id }) => user_id !== null).sort((a, b) => a.size - b.size || a.at - b.at);
}

export async function hasSolvedIn(db: Database, userId: string, language: string): Promise<boolean> {
  await letOthersRun();
  const own = db.selectFrom('submissions').select('id').where('user_id', '=', userId).where('language', '=', language);
  return (await own.whereRef('passed', '=', 'total').limit(1).executeTakeFirst()) !== undefined;
}
