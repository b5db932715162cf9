import type { Draft } from '../formats/request.js';
import type { Database } from './schema.js';

/** What a draft is for. */
export interface DraftKey {
  readonly key: string;
  /** In place of `key`, for a task that shares its draft with another. */
  readonly draftKey?: string;
  /** A draft goes with its contest. */
  readonly contestId?: string;
}

export async function saveDraft(
  db: Database,
  userId: string,
  { key, draftKey = key, contestId }: DraftKey,
  draft: Draft,
): Promise<void> {
  const request = JSON.stringify(draft);
  await db
    .insertInto('drafts')
    .values({ user_id: userId, task: draftKey, contest_id: contestId, request })
    .onConflict((conflict) => conflict.columns(['user_id', 'task']).doUpdateSet({ request }))
    .execute();
}

export async function findDraft(
  db: Database,
  userId: string,
  { key, draftKey = key }: DraftKey,
): Promise<Draft | undefined> {
  const drafts = db.selectFrom('drafts').select('request').where('user_id', '=', userId);
  return (await drafts.where('task', '=', draftKey).executeTakeFirst())?.request;
}

export async function deleteDraft(db: Database, userId: string, { key, draftKey = key }: DraftKey): Promise<void> {
  await db.deleteFrom('drafts').where('user_id', '=', userId).where('task', '=', draftKey).execute();
}
