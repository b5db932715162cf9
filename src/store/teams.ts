import { type Insertable, type Selectable, sql, type Updateable } from 'kysely';
import type { Contest } from './contests.js';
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

/** The personal teams that bear a person's name, in any contest. */
export function teamsNamedAfter(db: Database, userId: string): Promise<Team[]> {
  return db.selectFrom('teams').selectAll().where('named_after', '=', userId).execute();
}

export async function insertTeam(db: Database, team: Insertable<Tables['teams']>): Promise<void> {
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

const membersIn = (db: Database, contestId: string) =>
  db.selectFrom('members').selectAll().where('contest_id', '=', contestId);

export function membersOf(db: Database, contestId: string, teamId?: string): Promise<Member[]> {
  const all = membersIn(db, contestId).where('user_id', 'not like', `${ANONYMOUS}%`).orderBy('user_id');
  return (teamId === undefined ? all : all.where('team_id', '=', teamId)).execute();
}

export function findMember(db: Database, contestId: string, userId: string): Promise<Member | undefined> {
  return membersIn(db, contestId).where('user_id', '=', userId).executeTakeFirst();
}

export async function putMember(db: Database, member: Insertable<Tables['members']>): Promise<void> {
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
 * Stands for a person in one contest without naming them. It keeps somebody who has asked to be forgotten in their team
 * until the end, or barred. An anonymous id stands for itself.
 */
export function anonymousId({ seed }: { seed: string }, userId: string): string {
  return userId.startsWith(ANONYMOUS) ? userId : ANONYMOUS + digest(seed, userId);
}

export async function dropAnonymousIds(db: Database, contestId: string): Promise<void> {
  await db
    .deleteFrom('members')
    .where('contest_id', '=', contestId)
    .where('user_id', 'like', `${ANONYMOUS}%`)
    .execute();
}

/** Everybody who holds a place in the team, under their own id or an anonymous one. */
export async function placesIn(db: Database, { id, contest_id }: Team): Promise<string[]> {
  const rows = await membersIn(db, contest_id).where('team_id', '=', id).execute();
  return rows.map(({ user_id }) => user_id);
}

/** The ids of the contests and rounds in which a person is a member. */
export async function membershipsOf(db: Database, userId: string): Promise<string[]> {
  const rows = await db.selectFrom('members').select('contest_id').where('user_id', '=', userId).execute();
  return rows.map(({ contest_id }) => contest_id);
}

/** The contests in which a person is in a team, newest first. */
export function contestsJoinedBy(db: Database, userId: string): Promise<Contest[]> {
  return db
    .selectFrom('members')
    .innerJoin('contests', 'contests.id', 'members.contest_id')
    .selectAll('contests')
    .where('user_id', '=', userId)
    .where('challenge', 'is', null)
    .orderBy('number', 'desc')
    .execute();
}

/** A person's teams, in any contest, that have been given more time. */
export function teamsWithExtraTime(db: Database, userId: string): Promise<Team[]> {
  return db
    .selectFrom('members')
    .innerJoin('teams', 'teams.id', 'members.team_id')
    .selectAll('teams')
    .where('user_id', '=', userId)
    .where('extra_until', 'is not', null)
    .execute();
}

const withExtraTime = (db: Database, contestId: string) =>
  db.updateTable('teams').where('contest_id', '=', contestId).where('extra_until', 'is not', null);

export async function shiftExtraTime(db: Database, contestId: string, byMs: number): Promise<void> {
  await withExtraTime(db, contestId)
    .set({ extra_until: sql`extra_until + ${byMs}` })
    .execute();
}

export async function cutExtraTime(db: Database, contestId: string, at: number): Promise<void> {
  await withExtraTime(db, contestId).set({ extra_until: at }).where('extra_until', '>', at).execute();
}

/** Sets the contest's `extra_until`. Call it under its lock, when a team's has changed or a team may have emptied. */
export async function noteExtraTime(db: Database, contestId: string): Promise<void> {
  const latest = db
    .selectFrom('teams')
    .select(({ fn }) => fn.max('extra_until').as('latest'))
    .where('contest_id', '=', contestId)
    .where('id', 'in', db.selectFrom('members').select('team_id').where('contest_id', '=', contestId));
  await db.updateTable('contests').set({ extra_until: latest }).where('id', '=', contestId).execute();
}
