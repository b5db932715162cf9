import type { Selectable } from 'kysely';
import type { Database, Tables } from './schema.js';

export type Question = Selectable<Tables['questions']>;

export async function insertQuestion(db: Database, question: Question): Promise<void> {
  await db.insertInto('questions').values(question).execute();
}

/** Newest first. */
export function questionsOf(db: Database, contestId: string): Promise<Question[]> {
  return db
    .selectFrom('questions')
    .selectAll()
    .where('contest_id', '=', contestId)
    .orderBy('asked_at', 'desc')
    .execute();
}

export function findQuestion(db: Database, contestId: string, id: string): Promise<Question | undefined> {
  return db
    .selectFrom('questions')
    .selectAll()
    .where('contest_id', '=', contestId)
    .where('id', '=', id)
    .executeTakeFirst();
}

export async function storeAnswer(db: Database, id: string, answer: string, isPublic: boolean): Promise<void> {
  await db
    .updateTable('questions')
    .set({ answer, is_public: Number(isPublic) })
    .where('id', '=', id)
    .execute();
}
