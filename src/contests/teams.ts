import { randomInt } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { attempt, reject } from '../common/problem.js';
import { quoted, shortened } from '../common/words.js';
import { type Contest, lockContest } from '../store/contests.js';
import { checkNotForgotten } from '../store/erasures.js';
import { randomId } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import type { Member } from '../store/teams.js';
import {
  anonymousId,
  contestsJoinedBy,
  deleteMembers,
  dropIfEmpty,
  findMember,
  findTeam,
  insertTeam,
  isBarred,
  placesIn,
  putMember,
  setBarred,
  type Team,
  teamsNamedAfter,
  teamsOf,
  updateTeam,
} from '../store/teams.js';
import { type Asker, contestsFor } from './choose.js';
import { cleanName, lookAlike, nameKey, oneLine } from './names.js';
import { ANY_PHASE, BEFORE_END, type ContestTarget, change, hasStarted, phaseOf } from './phase.js';

export const MAX_TEAM_NAME = 32;
const NAMELESS = 'Player';
/** No letters or digits that can be taken for one another. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

function newCode(): string {
  return Array.from({ length: 8 }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
}

export async function teamOf(db: Database, contestId: string, userId: string): Promise<Team | undefined> {
  const member = await findMember(db, contestId, userId);
  return member && findTeam(db, contestId, 'id', member.team_id);
}

export async function requireTeam(db: Database, { id, name, team_size }: Contest, userId: string): Promise<Team> {
  const hint = team_size === 1 ? 'Your first submission enrols you.' : 'Use /team create, or /team join with a code.';
  return (await teamOf(db, id, userId)) ?? reject('no-team', `You are not in a team in ${name}.`, { hint });
}

export interface Person {
  readonly id: string;
  /** As the server shows it. */
  readonly name: string;
}

/** Members can read their team's solutions, so while the contest runs they may not move to another team. */
function isTiedToTeam(contest: Contest, { has_submitted }: Member, now: number): boolean {
  return phaseOf(contest, now) === 'running' && (contest.rules !== 'original' || has_submitted === 1);
}

export async function checkNotBarred(db: Database, contest: Contest, userId: string): Promise<void> {
  if (await isBarred(db, contest, userId)) reject('barred', 'An organiser has barred you from this contest.');
}

/** Somebody who used `/forget` in mid-contest may only rejoin their old team. Returns the place that it has kept for them. */
async function checkMayJoin(
  db: Database,
  contest: Contest,
  userId: string,
  wanted?: Team,
): Promise<Member | undefined> {
  await checkNotBarred(db, contest, userId);
  const team = await teamOf(db, contest.id, userId);
  if (team) reject('in-a-team', `You are already in the team ${team.name}.`);
  const kept = await findMember(db, contest.id, anonymousId(contest, userId));
  const earlier = kept && (await findTeam(db, contest.id, 'id', kept.team_id));
  if (earlier && earlier.id !== wanted?.id) {
    const hint = `To go back: /team join code:${earlier.code}`;
    reject('team-fixed', `You have played for ${earlier.name}, so you can join no other team in this contest.`, {
      hint,
    });
  }
  return kept;
}

export function addMember(db: Database, team: Team, person: Person, hasSubmitted: boolean): Promise<void> {
  return putMember(db, {
    contest_id: team.contest_id,
    team_id: team.id,
    user_id: person.id,
    name: oneLine(person.name),
    has_submitted: Number(hasSubmitted),
  });
}

/** Removes a member. The team gets a new joining code, since they know the old one. */
async function takeOut(db: Database, team: Team, userId: string): Promise<void> {
  await deleteMembers(db, team.contest_id, 'user_id', userId);
  await updateTeam(db, team.id, { code: newCode() });
  await dropIfEmpty(db, team);
}

export function createTeam(target: ContestTarget, person: Person, typedName: string): Promise<Team> {
  const name = cleanName(typedName, 'team', MAX_TEAM_NAME);
  return change(target, BEFORE_END, async (trx, contest) => {
    const { id } = contest;
    await checkNotForgotten(trx, person.id, target.now);
    await checkMayJoin(trx, contest, person.id);
    const twin = (await teamsOf(trx, id)).find((team) => lookAlike(team.name, name));
    if (twin)
      reject('name-taken', `The name ${name} is taken${twin.name === name ? '' : `: it looks like ${twin.name}`}.`);
    return addNewTeam(trx, contest, person, name, false);
  });
}

async function addNewTeam(
  db: Database,
  { id }: Contest,
  person: Person,
  name: string,
  isPersonal: boolean,
): Promise<Team> {
  const team = {
    id: randomId(),
    contest_id: id,
    name,
    name_key: nameKey(name),
    code: newCode(),
    is_removed: 0,
    is_personal: Number(isPersonal),
    named_after: isPersonal ? person.id : null,
    side: null,
  };
  await insertTeam(db, team);
  await addMember(db, team, person, false);
  return team;
}

/** The name, or the first of `name 2`, `name 3` and so on that no team has. */
async function freeName(db: Database, contestId: string, wanted: string): Promise<string> {
  const teams = await teamsOf(db, contestId);
  // A key is much quicker to compare than looks, and a contest may have hundreds of teams called Player.
  const keys = new Set(teams.map(({ name_key }) => name_key));
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted} ${number}`;
    if (!keys.has(nameKey(name)) && !teams.some((team) => lookAlike(team.name, name))) return name;
  }
}

/** Where everybody plays alone, a first submission makes the person's team. */
export async function teamToSubmitFor(db: Database, contest: Contest, person: Person): Promise<Team> {
  if (contest.team_size > 1) return requireTeam(db, contest, person.id);
  const own = await teamOf(db, contest.id, person.id);
  if (own) return own;
  await checkNotBarred(db, contest, person.id);
  const kept = await teamOf(db, contest.id, anonymousId(contest, person.id));
  if (!kept) {
    const name = attempt(() => cleanName(shortened(oneLine(person.name), MAX_TEAM_NAME - 4), 'team', MAX_TEAM_NAME));
    return addNewTeam(db, contest, person, await freeName(db, contest.id, name.ok ? name.value : NAMELESS), true);
  }
  await deleteMembers(db, contest.id, 'user_id', anonymousId(contest, person.id));
  return kept;
}

export function joinTeam(target: ContestTarget, person: Person, code: string): Promise<Team> {
  return change(target, BEFORE_END, async (trx, contest) => {
    const { id, team_size } = contest;
    await checkNotForgotten(trx, person.id, target.now);
    const team = await findTeam(trx, id, 'code', readCode(code));
    const kept = await checkMayJoin(trx, contest, person.id, team);
    if (!team || team.is_removed) reject('unknown-code', 'No team has that code. A member can see it with /team show.');
    if (kept) await deleteMembers(trx, id, 'user_id', kept.user_id);
    if ((await placesIn(trx, team)).length >= team_size) reject('team-full', `The team ${team.name} is full.`);
    await addMember(trx, team, person, kept?.has_submitted === 1);
    return team;
  });
}

export function leaveTeam(target: ContestTarget, userId: string): Promise<Team> {
  return change(target, BEFORE_END, async (trx, contest) => {
    const team = await requireTeam(trx, contest, userId);
    const member = await findMember(trx, contest.id, userId);
    if (member && isTiedToTeam(contest, member, target.now)) {
      const why =
        contest.rules === 'original'
          ? 'You have submitted for this team'
          : 'The contest has started and this is your team';
      reject('team-fixed', `${why}, so you stay in it.`, {
        hint: 'If that is a mistake, ask an organiser to remove you.',
      });
    }
    await takeOut(trx, team, userId);
    return team;
  });
}

/** Takes a person's name off every team, and them out of it. Where they are tied to one, an anonymous id holds their place. */
export async function forgetMember(db: Database, userId: string, now: number): Promise<void> {
  for (const { id, contest_id } of await teamsNamedAfter(db, userId)) {
    await lockContest(db, contest_id, async (trx) => {
      const name = await freeName(trx, contest_id, NAMELESS);
      await updateTeam(trx, id, { name, name_key: nameKey(name), named_after: null });
    });
    await setImmediate();
  }
  for (const { id } of await contestsJoinedBy(db, userId, 'challenges too')) {
    await lockContest(db, id, async (trx, contest) => {
      const [member, team] = [await findMember(trx, id, userId), await teamOf(trx, id, userId)];
      if (!contest || !member || !team) return;
      if (!hasStarted(contest, now)) return takeOut(trx, team, userId);
      if (isTiedToTeam(contest, member, now))
        await putMember(trx, { ...member, user_id: anonymousId(contest, userId), name: null });
      await deleteMembers(trx, id, 'user_id', userId);
    });
    await setImmediate();
  }
}

/**
 * Returns the team that the person was in.
 *
 * @param bar whether to bar them from joining again, or to lift a bar. With it, they need not be in a team.
 */
export function removeMember(target: ContestTarget, userId: string, bar?: boolean): Promise<Team | undefined> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    if (bar !== undefined) await setBarred(trx, contest, userId, bar);
    for (const id of [userId, anonymousId(contest, userId)]) {
      const team = await teamOf(trx, contest.id, id);
      if (!team) continue;
      await takeOut(trx, team, id);
      return team;
    }
    return bar === undefined ? reject('not-a-member', 'That person is not in a team.') : undefined;
  });
}

/** The team leaves the standings, and its members are free again unless barred. Its submissions stay in the export. */
export function removeTeam(target: ContestTarget, name: string, bar = false): Promise<Team> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    const team = await findTeam(trx, contest.id, 'name_key', nameKey(name));
    if (!team || team.is_removed) reject('unknown-team', `There is no team ${quoted(name)}.`);
    for (const person of bar ? await placesIn(trx, team) : []) await setBarred(trx, contest, person, true);
    await updateTeam(trx, team.id, { is_removed: 1 });
    await deleteMembers(trx, contest.id, 'team_id', team.id);
    return team;
  });
}

/** Whether a person is in a running contest of the server, or in the channel of one that needs no joining. */
export async function isPlaying(db: Database, asker: Asker, now: number): Promise<boolean> {
  const { all, isOwn, isHere } = await contestsFor(db, asker, now);
  return all.some(
    (contest) =>
      phaseOf(contest, now) === 'running' && (isOwn(contest) || (contest.team_size === 1 && isHere(contest))),
  );
}

/** The contest that has a team with this joining code. */
export async function contestWithCode(
  db: Database,
  contests: readonly Contest[],
  code: string,
): Promise<Contest | undefined> {
  for (const contest of contests) if (await findTeam(db, contest.id, 'code', readCode(code))) return contest;
  return undefined;
}

function readCode(typed: string): string {
  return typed.toUpperCase().replace(/[^A-Z\d]/g, '');
}
