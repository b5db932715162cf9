import { createWriteStream, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { reject } from '../../common/problem.js';
import { listed, quoted } from '../../common/words.js';
import { contestLabel } from '../../contests/choose.js';
import { bytesOf, type ExportFile, exportContest } from '../../contests/export.js';
import { nameKey } from '../../contests/names.js';
import { phaseOf } from '../../contests/phase.js';
import { loadSettings } from '../../settings.js';
import { allContests, type Contest } from '../../store/contests.js';
import { examineDatabase, isPostgresUrl, openDatabase } from '../../store/open.js';
import type { Database } from '../../store/schema.js';
import { print, tell } from '../io.js';
import { withSnapshot } from './database.js';

interface ExportFlags {
  readonly out?: string;
  readonly force?: boolean;
}

/** Never upgrades the database, which an older bot may still be using. */
async function reading(url: string, use: (db: Database) => Promise<void>): Promise<void> {
  if (!isPostgresUrl(url)) return withSnapshot(url, use);
  if ((await examineDatabase(url)).length > 0)
    reject('old-database', 'The database is not set up for this release. Start the bot once first.');
  const db = await openDatabase(url);
  await use(db).finally(() => db.destroy());
}

function table(contests: readonly Contest[]): string {
  const line = (one: Contest): string =>
    `${one.id}  ${contestLabel(one)}  (${phaseOf(one, Date.now())}, server ${one.guild_id})`;
  return contests.map(line).join('\n') || 'There are no contests.';
}

/** Numbers and names are a server's own, so only an id is sure to mean one contest. */
function choose(all: readonly Contest[], typed: string): Contest {
  const isNamed = (one: Contest): boolean =>
    [String(one.number), one.name, contestLabel(one)].some((name) => nameKey(name) === nameKey(typed));
  const matches = all.filter(all.some(({ id }) => id === typed) ? ({ id }) => id === typed : isNamed);
  if (matches.length === 0) reject('no-contest', `There is no contest ${quoted(typed)}.`, { hint: table(all) });
  if (matches.length > 1)
    reject('which-contest', `${quoted(typed)} fits several contests. Give the id of one:`, { hint: table(matches) });
  return matches[0];
}

/** A file gets its name only once all are written, so that a failure leaves nothing that looks whole. */
async function write(files: readonly ExportFile[], folder: string): Promise<void> {
  let staging: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    staging = mkdtempSync(join(folder, 'unfinished-'));
    for (const file of files) await pipeline(bytesOf(file), createWriteStream(join(staging, file.name)));
    for (const { name } of files) renameSync(join(staging, name), join(folder, name));
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (syscall) reject('file-error', `Cannot write to ${folder}: ${message}.`);
    throw error;
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

export function exportToFolder(typed: string | undefined, { out, force }: ExportFlags): Promise<void> {
  return reading(loadSettings().databaseUrl, async (db) => {
    const all = await allContests(db);
    if (typed === undefined) {
      print(table(all));
      if (all.length > 0) tell('To export one: runebox export CONTEST, with its id, number or name.');
      return;
    }
    const contest = choose(all, typed);
    const folder = out ?? `export-${contest.id}`;
    const files = await exportContest(db, contest);
    const names = files.map(({ name }) => name);
    const taken = names.filter((name) => existsSync(join(folder, name)));
    if (taken.length > 0 && !force) {
      const hint = 'Name another folder with --out, or replace the files with --force.';
      reject('file-exists', `${folder} already has ${listed(taken)}, so nothing was written.`, { hint });
    }
    await write(files, folder);
    print(`Wrote ${listed(names)} of ${contest.name} to ${folder}.`);
  });
}
