import { sql } from 'kysely';
import type { Puzzle } from '../formats/puzzle.js';
import type { Database } from './schema.js';

export async function puzzlesOf(db: Database, contestId: string, puzzleId?: string): Promise<Puzzle[]> {
  const all = db
    .selectFrom('contest_puzzles')
    .select('definition')
    .where('contest_id', '=', contestId)
    .orderBy('position');
  const rows = await (puzzleId === undefined ? all : all.where('puzzle_id', '=', puzzleId)).execute();
  return rows.map(({ definition }) => definition);
}

/** Adds a puzzle at the end, or replaces the one with its id in place. */
export async function putPuzzle(db: Database, contestId: string, puzzle: Puzzle): Promise<void> {
  const definition = JSON.stringify(puzzle);
  const position = sql<number>`(select coalesce(max(position), 0) + 1 from contest_puzzles where contest_id = ${contestId})`;
  await db
    .insertInto('contest_puzzles')
    .values({ contest_id: contestId, puzzle_id: puzzle.id, position, definition })
    .onConflict((conflict) => conflict.columns(['contest_id', 'puzzle_id']).doUpdateSet({ definition }))
    .execute();
}

export async function deletePuzzle(db: Database, contestId: string, puzzleId: string): Promise<void> {
  await db
    .deleteFrom('contest_puzzles')
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .execute();
}

/** Keyed by puzzle id. */
export async function picturesOf(
  db: Database,
  contestId: string,
  puzzleId?: string,
): Promise<Record<string, Uint8Array>> {
  const all = db.selectFrom('contest_puzzles').select(['puzzle_id', 'picture']).where('contest_id', '=', contestId);
  const rows = await (puzzleId === undefined ? all : all.where('puzzle_id', '=', puzzleId)).execute();
  return Object.fromEntries(
    rows.flatMap(({ puzzle_id, picture }) => (picture ? [[puzzle_id, Buffer.from(picture, 'base64')]] : [])),
  );
}

export async function setPicture(
  db: Database,
  contestId: string,
  puzzleId: string,
  picture: Uint8Array | undefined,
): Promise<void> {
  await db
    .updateTable('contest_puzzles')
    .set({ picture: picture ? Buffer.from(picture).toString('base64') : null })
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .execute();
}

/** The ids of a server's contests that have a puzzle with this id. */
export async function contestsWithPuzzle(db: Database, guildId: string, puzzleId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('contests')
    .innerJoin('contest_puzzles', 'contest_id', 'contests.id')
    .select('contest_id')
    .where('guild_id', '=', guildId)
    .where('challenge', 'is', null)
    .where('puzzle_id', '=', puzzleId)
    .execute();
  return rows.map(({ contest_id }) => contest_id);
}
