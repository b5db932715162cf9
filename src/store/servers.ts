import { type Selectable, sql } from 'kysely';
import { deleteContest, finishDeleting, halfDeletedContests } from './deletion.js';
import { deletePiece, inPieces } from './pieces.js';
import { retryFailedPosts } from './posting.js';
import type { Database, Tables } from './schema.js';

export type Server = Selectable<Tables['servers']>;

export function allServers(db: Database): Promise<Server[]> {
  return db.selectFrom('servers').selectAll().execute();
}

/** The bot is in these servers. Where it is back after a removal, what it could not post is posted. */
export async function notePresence(db: Database, guildIds: readonly string[]): Promise<void> {
  if (guildIds.length === 0) return;
  const rows = guildIds.map((guild_id) => ({ guild_id }));
  const changed = await db
    .insertInto('servers')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .column('guild_id')
        .doUpdateSet({ removed_at: null, has_commands: 0 })
        .where('servers.removed_at', 'is not', null),
    )
    .returning('guild_id')
    .execute();
  for (const { guild_id } of changed) await retryFailedPosts(db, guild_id);
}

export async function noteRemoval(db: Database, guildId: string, now: number): Promise<void> {
  const server = db.updateTable('servers').where('guild_id', '=', guildId);
  await server.where('removed_at', 'is', null).set({ removed_at: now }).execute();
}

export async function noteCommandsInUse(db: Database, guildId: string): Promise<void> {
  if (await wasRemovedFrom(db, guildId))
    await db.updateTable('servers').set({ has_commands: 1 }).where('guild_id', '=', guildId).execute();
}

export async function wasRemovedFrom(db: Database, guildId: string): Promise<boolean> {
  const server = await db.selectFrom('servers').select('removed_at').where('guild_id', '=', guildId).executeTakeFirst();
  return (server?.removed_at ?? null) !== null;
}

/** The servers that had removed the bot by then, and have not used its commands since. */
export async function serversGoneSince(db: Database, time: number): Promise<string[]> {
  const gone = db.selectFrom('servers').select('guild_id').where('removed_at', '<=', time);
  return (await gone.where('has_commands', '=', 0).execute()).map(({ guild_id }) => guild_id);
}

/** The ids of the servers of which anything is stored. */
export async function storedServers(db: Database): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    select guild_id as id from contests where is_deleted = 0 union select guild_id from repeats
    union select guild_id from used_families union select guild_id from servers where removed_at is not null
    union select scope from seeds union select scope from submissions where contest_id is null and practice_of is null
    order by id`.execute(db);
  return rows.map(({ id }) => id).filter((id) => /^\d+$/.test(id));
}

export async function countInServer(
  db: Database,
  guildId: string,
): Promise<Record<'contests' | 'rounds' | 'submissions', number>> {
  const contests = sql`from contests where guild_id = ${guildId}`;
  const { rows } = await sql<{ contests: number; rounds: number; submissions: number }>`select
    (select count(*) ${contests} and challenge is null) as contests,
    (select count(*) ${contests} and challenge is not null) as rounds,
    (select count(*) from submissions where scope = ${guildId} or practice_of in (select id ${contests})) as submissions
  `.execute(db);
  return rows[0];
}

/** Erases all that is stored under a server's id. If it is broken off, calling it again erases the rest. */
export async function eraseServer(db: Database, guildId: string, signal?: AbortSignal): Promise<void> {
  await db.deleteFrom('repeats').where('guild_id', '=', guildId).execute();
  for (const { id } of await db.selectFrom('contests').select('id').where('guild_id', '=', guildId).execute())
    if (!signal?.aborted) await deleteContest(db, id);
  for (const id of await halfDeletedContests(db)) await finishDeleting(db, id, signal);
  await inPieces(() => deletePiece(db, 'submissions', sql`scope = ${guildId}`), signal);
  if (signal?.aborted) return;
  await db.deleteFrom('seeds').where('scope', '=', guildId).execute();
  await db.deleteFrom('names').where('scope', '=', guildId).execute();
  await db.deleteFrom('used_families').where('guild_id', '=', guildId).execute();
  // While the bot is still in the server, its row is needed to tell a later removal.
  await db.deleteFrom('servers').where('guild_id', '=', guildId).where('removed_at', 'is not', null).execute();
}
