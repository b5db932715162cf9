import type { Request } from '../records/request.js';
import type { Database } from './schema.js';

/** What a draft is for. */
export interface DraftKey {
  readonly key: string;
  /** A draft goes with its contest. */
  readonly contestId?: string;
}

export async function saveDraft(
  db: Database,
  userId: string,
  { key, contestId }: DraftKey,
  { parts, language }: Request,
): Promise<void> {
  const request = JSON.stringify({ parts, language });
  await db
    .insertInto('drafts')
    .values({ user_id: userId, task: key, contest_id: contestId, request })
    .onConflict((conflict) => conflict.columns(['user_id', 'task']).doUpdateSet({ request }))
    .execute();
}

/** With no draft, the person's latest submission for the puzzle stands in. */
export async function findDraft(
  db: Database,
  userId: string,
  { key, contestId }: DraftKey,
  puzzleId: string,
): Promise<Request | undefined> {
  const draft = await db
    .selectFrom('drafts')
    .select('request')
    .where('user_id', '=', userId)
    .where('task', '=', key)
    .executeTakeFirst();
  const found =
    draft ??
    (await db
      .selectFrom('submissions')
      .select('request')
      .where('user_id', '=', userId)
      .where('puzzle_id', '=', puzzleId)
      .where('contest_id', contestId ? '=' : 'is', contestId ?? null)
      .orderBy('arrived_at', 'desc')
      .limit(1)
      .executeTakeFirst());
  return found?.request ? (JSON.parse(found.request) as Request) : undefined;
}
