import { sql } from 'kysely';
import { reject } from '../../common/problem.js';
import { counted, quoted } from '../../common/words.js';
import { loadSettings } from '../../settings.js';
import { isPostgresUrl, openDatabase } from '../../store/open.js';
import type { Database } from '../../store/schema.js';
import { allServers, countInServer, eraseServer, type Server, storedServers } from '../../store/servers.js';
import { print } from '../io.js';
import { existingFile } from './database.js';

async function contentsOf(db: Database, id: string): Promise<string> {
  const { contests, rounds, submissions } = await countInServer(db, id);
  return `${counted(contests, 'contest')}, ${counted(rounds, 'challenge')}, ${counted(submissions, 'submission')}`;
}

function presenceOf(server: Server | undefined): string {
  if (!server) return 'the bot is not known to have been there';
  if (server.removed_at === null) return 'the bot is there';
  const day = new Date(server.removed_at).toISOString().slice(0, 10);
  return `it removed the bot on ${day}${server.has_commands ? ', and has used its commands since' : ''}`;
}

async function listOrErase(db: Database, id: string | undefined, isConfirmed: boolean): Promise<void> {
  const stored = await storedServers(db);
  const servers = new Map((await allServers(db)).map((server) => [server.guild_id, server]));
  const describe = async (one: string): Promise<string> =>
    `${one}: ${await contentsOf(db, one)}; ${presenceOf(servers.get(one))}.`;
  if (id === undefined) {
    for (const one of stored) print(await describe(one));
    return print(
      stored.length > 0 ? 'To erase one: runebox erase-server ID --yes' : 'Nothing is stored of any server.',
    );
  }
  if (!stored.includes(id))
    reject('no-server', `Nothing is stored of a server ${quoted(id)}.`, { hint: 'Leave the id out to list them.' });
  print(await describe(id));
  if (!isConfirmed) reject('not-confirmed', 'Nothing was erased. Erasing cannot be undone: add --yes to do it.');
  await eraseServer(db, id);
  print('Erased, with its points, records and repeating challenges.');
}

export async function eraseServerCommand(id: string | undefined, { yes = false }: { yes?: boolean }): Promise<void> {
  const { databaseUrl } = loadSettings();
  const isSqlite = !isPostgresUrl(databaseUrl);
  if (isSqlite) await existingFile(databaseUrl);
  const db = await openDatabase(databaseUrl);
  try {
    // A running bot may hold the lock. Unlike the bot, this command can afford to wait for it.
    if (isSqlite) await sql`pragma busy_timeout = 10000`.execute(db);
    await listOrErase(db, id, yes);
  } finally {
    await db.destroy();
  }
}
