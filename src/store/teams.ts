import type { Selectable, Updateable } from 'kysely';
import { digest } from './ids.js';
import type { Database, Tables } from './schema.js';

export type Team = Selectable<Tables['teams']>;
export type Member = Selectable<Tables['members']>;

/** Removed teams too: their submissions stay in the export. */
export function teamsOf(db: Database, contestId: string): Promise<Team[]> {
  return db.selectFrom('teams').selectAll().where('contest_id', '=', contestId).orderBy('name_key').execute();
}

export async function activeTeamsOf(db: Database, contestId: string): Promise<Team[]> {
  return (await teamsOf(db, contestId)).filter(({ is_removed }) => !is_removed);
}

export function findTeam(
  db: Database,
  contestId: string,
  by: 'id' | 'code' | 'name_key',
  value: string,
): Promise<Team | undefined> {
  return db
    .selectFrom('teams')
    .selectAll()
    .where('contest_id', '=', contestId)
    .where(by, '=', value)
    .executeTakeFirst();
}

export async function insertTeam(db: Database, team: Team): Promise<void> {
  await db.insertInto('teams').values(team).execute();
}

export async function updateTeam(db: Database, id: string, changes: Updateable<Tables['teams']>): Promise<void> {
  await db.updateTable('teams').set(changes).where('id', '=', id).execute();
}

/** Deletes the team if it has neither members nor submissions, which frees its name. */
export async function dropIfEmpty(db: Database, { id, contest_id }: Team): Promise<void> {
  const has = (table: 'members' | 'submissions') =>
    db.selectFrom(table).select('team_id').where('contest_id', '=', contest_id).where('team_id', '=', id);
  await db
    .deleteFrom('teams')
    .where('id', '=', id)
    .where(({ not, exists, and }) => and([not(exists(has('members'))), not(exists(has('submissions')))]))
    .execute();
}

export function membersOf(db: Database, contestId: string, teamId?: string): Promise<Member[]> {
  const all = db
    .selectFrom('members')
    .selectAll()
    .where('contest_id', '=', contestId)
    .where('user_id', 'not like', `${ANONYMOUS}%`)
    .orderBy('user_id');
  return (teamId === undefined ? all : all.where('team_id', '=', teamId)).execute();
}

export function findMember(db: Database, contestId: string, userId: string): Promise<Member | undefined> {
  return db
    .selectFrom('members')
    .selectAll()
    .where('contest_id', '=', contestId)
    .where('user_id', '=', userId)
    .executeTakeFirst();
}

export async function putMember(db: Database, member: Member): Promise<void> {
  await db
    .insertInto('members')
    .values(member)
    .onConflict((conflict) => conflict.columns(['contest_id', 'user_id']).doUpdateSet(member))
    .execute();
}

export async function deleteMembers(
  db: Database,
  contestId: string,
  by: 'user_id' | 'team_id',
  id: string,
): Promise<void> {
  await db.deleteFrom('members').where('contest_id', '=', contestId).where(by, '=', id).execute();
}

const ANONYMOUS = 'forgotten:';

/**
 * Stands in for a person who asked to be forgotten after submitting, until the contest ends. It does not name them,
 * but it keeps them from taking their solutions to a second team.
 */
export function anonymousId({ seed }: { seed: string }, userId: string): string {
  return ANONYMOUS + digest(seed, userId);
}

export async function dropAnonymousMembers(db: Database, contestId: string): Promise<void> {
  await db
    .deleteFrom('members')
    .where('contest_id', '=', contestId)
    .where('user_id', 'like', `${ANONYMOUS}%`)
    .execute();
}
