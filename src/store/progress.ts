import type { Selectable } from 'kysely';
import type { Database, Tables } from './schema.js';

export type Progress = Selectable<Tables['progress']>;

/** The lesson that was seen last comes first. */
export function progressOf(db: Database, userId: string): Promise<Progress[]> {
  return db.selectFrom('progress').selectAll().where('user_id', '=', userId).orderBy('seen_at', 'desc').execute();
}

export async function noteProgress(
  db: Database,
  userId: string,
  lessonId: string,
  changes: Pick<Progress, 'seen_at'> & Partial<Pick<Progress, 'hints_shown' | 'is_passed'>>,
): Promise<void> {
  await db
    .insertInto('progress')
    .values({ user_id: userId, lesson_id: lessonId, hints_shown: 0, is_passed: 0, ...changes })
    .onConflict((conflict) => conflict.columns(['user_id', 'lesson_id']).doUpdateSet(changes))
    .execute();
}

export async function passedLessons(
  db: Database,
  userIds: readonly string[],
): Promise<Pick<Progress, 'user_id' | 'lesson_id'>[]> {
  if (userIds.length === 0) return [];
  const passed = db.selectFrom('progress').select(['user_id', 'lesson_id']).where('is_passed', '=', 1);
  return passed.where('user_id', 'in', userIds).execute();
}
