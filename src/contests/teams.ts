import { randomInt } from 'node:crypto';
import { attempt, reject } from '../common/problem.js';
import { quoted } from '../common/words.js';
import type { Contest } from '../store/contests.js';
import { checkNotForgotten } from '../store/erasures.js';
import { randomId } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import type { Member } from '../store/teams.js';
import {
  anonymousId,
  deleteMembers,
  dropIfEmpty,
  findMember,
  findTeam,
  insertTeam,
  noteExtraTime,
  placesIn,
  putMember,
  type Team,
  teamsOf,
  updateTeam,
} from '../store/teams.js';
import { checkHasRole, checkNotBarred, type WithRoles } from './admission.js';
import { type Asker, contestsFor } from './choose.js';
import { cleanName, lookAlike, nameKey, oneLine, shortName } from './names.js';
import { BEFORE_END, type ContestTarget, change, checkHasTime, phaseOf } from './phase.js';

export const MAX_TEAM_NAME = 32;
export const NAMELESS = 'Player';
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
  const hint =
    team_size === 1
      ? 'Tap Join in its channel or in /puzzle list, or submit a solution.'
      : 'Use /team create, or /team join with a code.';
  return (await teamOf(db, id, userId)) ?? reject('no-team', `You are not in a team in ${name}.`, { hint });
}

export async function requireTeamNamed(db: Database, contestId: string, name: string): Promise<Team> {
  const team = await findTeam(db, contestId, 'name_key', nameKey(name));
  return team ?? reject('unknown-team', `There is no team ${quoted(name)}.`);
}

export interface Person extends WithRoles {
  readonly id: string;
  /** As the server shows it. */
  readonly name: string;
}

/** Members can read their team's solutions, so while the contest runs they may not move to another team. */
export function isTiedToTeam(contest: Contest, { has_submitted }: Member, now: number): boolean {
  return phaseOf(contest, now) === 'running' && (contest.rules !== 'original' || has_submitted === 1);
}

/** Somebody who used `/forget` in mid-contest may only rejoin their old team. Returns the place that it has kept for them. */
async function checkMayJoin(
  db: Database,
  contest: Contest,
  person: Person,
  wanted?: Team,
): Promise<Member | undefined> {
  const userId = person.id;
  checkHasRole(contest, person);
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

/** @param isTold whether the reply tells them that organisers see their progress in the course */
export function addMember(
  db: Database,
  team: Team,
  person: Person,
  hasSubmitted: boolean,
  isTold = false,
): Promise<void> {
  return putMember(db, {
    contest_id: team.contest_id,
    team_id: team.id,
    user_id: person.id,
    name: oneLine(person.name),
    has_submitted: Number(hasSubmitted),
    ...(isTold && { shares_progress: 1 }),
  });
}

/** Removes a member. The team gets a new joining code, since they know the old one. */
export async function takeOut(db: Database, team: Team, userId: string): Promise<void> {
  await deleteMembers(db, team.contest_id, 'user_id', userId);
  await updateTeam(db, team.id, { code: newCode() });
  await dropIfEmpty(db, team);
  if (team.extra_until !== null) await noteExtraTime(db, team.contest_id);
}

export function createTeam(target: ContestTarget, person: Person, typedName: string): Promise<Team> {
  const name = cleanName(typedName, 'team', MAX_TEAM_NAME);
  return change(target, BEFORE_END, async (trx, contest) => {
    const { id } = contest;
    await checkNotForgotten(trx, person.id, target.now);
    checkHasTime(contest, target.now);
    await checkMayJoin(trx, contest, person);
    const twin = (await teamsOf(trx, id)).find((team) => lookAlike(team.name, name));
    if (twin)
      reject('name-taken', `The name ${name} is taken${twin.name === name ? '' : `: it looks like ${twin.name}`}.`);
    return addNewTeam(trx, contest, person, name, false, target.now);
  });
}

async function addNewTeam(
  db: Database,
  { id }: Contest,
  person: Person,
  name: string,
  isPersonal: boolean,
  now: number,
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
    created_at: now,
    extra_until: null,
  };
  await insertTeam(db, team);
  await addMember(db, team, person, false, !isPersonal);
  return team;
}

/** The name, or the first of `name 2`, `name 3` and so on that no team has. */
export async function freeName(db: Database, contestId: string, wanted: string): Promise<string> {
  const teams = await teamsOf(db, contestId);
  // A key is much quicker to compare than looks, and a contest may have hundreds of teams called Player.
  const keys = new Set(teams.map(({ name_key }) => name_key));
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted} ${number}`;
    if (!keys.has(nameKey(name)) && !teams.some((team) => lookAlike(team.name, name))) return name;
  }
}

/** Where everybody plays alone, a first submission makes the person's team. */
export async function teamToSubmitFor(db: Database, contest: Contest, person: Person, now = Date.now()): Promise<Team> {
  checkHasRole(contest, person, contest.name);
  return contest.team_size > 1 ? requireTeam(db, contest, person.id) : personalTeam(db, contest, person, now);
}

/** The person's team where everybody plays alone: their own, the one that has kept their place, or a new one. */
export async function personalTeam(db: Database, contest: Contest, person: Person, now: number): Promise<Team> {
  const own = await teamOf(db, contest.id, person.id);
  if (own) return own;
  await checkNotBarred(db, contest, person.id);
  const kept = await teamOf(db, contest.id, anonymousId(contest, person.id));
  if (!kept) {
    const name = attempt(() => cleanName(shortName(oneLine(person.name), MAX_TEAM_NAME - 4), 'team', MAX_TEAM_NAME));
    return addNewTeam(db, contest, person, await freeName(db, contest.id, name.ok ? name.value : NAMELESS), true, now);
  }
  await deleteMembers(db, contest.id, 'user_id', anonymousId(contest, person.id));
  await addMember(db, kept, person, true);
  return kept;
}

/** Enrols a person where everybody plays alone. One who is in the contest already stays in their team. */
export function enrol(target: ContestTarget, person: Person): Promise<Team> {
  return change(target, BEFORE_END, async (trx, contest) => {
    await checkNotForgotten(trx, person.id, target.now);
    checkHasRole(contest, person);
    const team = await teamToSubmitFor(trx, contest, person, target.now);
    checkHasTime(contest, target.now, team);
    await addMember(trx, team, person, (await findMember(trx, contest.id, person.id))?.has_submitted === 1, true);
    return team;
  });
}

export function joinTeam(target: ContestTarget, person: Person, code: string): Promise<Team> {
  return change(target, BEFORE_END, async (trx, contest) => {
    const { id, team_size } = contest;
    await checkNotForgotten(trx, person.id, target.now);
    const team = await findTeam(trx, id, 'code', readCode(code));
    const kept = await checkMayJoin(trx, contest, person, team);
    if (!team || team.is_removed) reject('unknown-code', 'No team has that code. A member can see it with /team show.');
    checkHasTime(contest, target.now, team);
    if (kept) await deleteMembers(trx, id, 'user_id', kept.user_id);
    if ((await placesIn(trx, team)).length >= team_size) reject('team-full', `The team ${team.name} is full.`);
    await addMember(trx, team, person, kept?.has_submitted === 1, true);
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
