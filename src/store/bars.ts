import type { Contest } from './contests.js';
import type { Database } from './schema.js';
import { anonymousId, type Team } from './teams.js';

export async function isBarred(db: Database, contest: Contest, userId: string): Promise<boolean> {
  const bar = db.selectFrom('bars').selectAll().where('contest_id', '=', contest.id);
  return (await bar.where('anonymous_id', '=', anonymousId(contest, userId)).executeTakeFirst()) !== undefined;
}

/** @param person their own id, or their anonymous one */
export async function addBar(db: Database, contest: Contest, person: string, team?: Team): Promise<void> {
  await db
    .insertInto('bars')
    .values({ contest_id: contest.id, anonymous_id: anonymousId(contest, person), team_id: team?.id })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function liftBar(db: Database, contest: Contest, userId: string): Promise<void> {
  const bars = db.deleteFrom('bars').where('contest_id', '=', contest.id);
  await bars.where('anonymous_id', '=', anonymousId(contest, userId)).execute();
}

/** Lifts the bars of the people who were in a team. Returns how many. */
export async function liftBarsOf(db: Database, contest: Contest, { id, named_after }: Team): Promise<number> {
  // A bar that was set by an older release, or after the removal, names no team.
  const senders = await db
    .selectFrom('submissions')
    .select('user_id')
    .distinct()
    .where('contest_id', '=', contest.id)
    .where('team_id', '=', id)
    .execute();
  const known = [named_after, ...senders.map(({ user_id }) => user_id)].flatMap((userId) =>
    userId === null ? [] : anonymousId(contest, userId),
  );
  const { numDeletedRows } = await db
    .deleteFrom('bars')
    .where('contest_id', '=', contest.id)
    .where((eb) =>
      eb.or([eb('team_id', '=', id), ...known.map((one) => eb('team_id', 'is', null).and('anonymous_id', '=', one))]),
    )
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
