import { ChoiceError, reject } from '../common/problem.js';
import { didYouMean, quoted } from '../common/words.js';
import { type Contest, contestsOf } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { contestsJoinedBy, type Team, teamsWithExtraTime } from '../store/teams.js';
import { hasRole, type WithRoles } from './admission.js';
import { nameKey } from './names.js';
import { deadlineOf, hasStarted, isTimeUp, rejectDeleted } from './phase.js';

/** Stands for the built-in puzzles in a button, where a contest's id would be. */
export const LIBRARY = '-';

/** Who is asking, and where. */
export interface Asker extends WithRoles {
  readonly guildId: string | null;
  /** The channel, and for a thread also its parent. */
  readonly channelIds: readonly string[];
  readonly userId: string;
  readonly isOrganiser: boolean;
  /** The contest that they named, by id or by name. */
  readonly named?: string;
  /** Whether `named` is an id from a button or a menu, which means nothing to a person. */
  readonly isPicked?: boolean;
}

/** A server's contests as one person meets them. */
export interface ServerContests {
  /** Newest first. */
  readonly all: readonly Contest[];
  readonly named: Contest | undefined;
  isHere(contest: Contest): boolean;
  isOwn(contest: Contest): boolean;
  /** Whether it goes before practice for them: it is named, this channel's, or one that they play in. */
  concerns(contest: Contest): boolean;
  /** Whether they have its role, or organise it. */
  isFor(contest: Contest): boolean;
  /** These three go by the person's own deadline, which is later if their team has been given more time. */
  deadlineIn(contest: Contest): number;
  isRunning(contest: Contest): boolean;
  isOver(contest: Contest): boolean;
}

export function contestLabel({ number, name }: Contest): string {
  return `${number}. ${name}`;
}

/** @throws {ProblemError} if a contest was named that the server does not have. */
export async function contestsFor(db: Database, asker: Asker, now: number): Promise<ServerContests> {
  const { guildId, channelIds, userId, isPicked } = asker;
  const named = isPicked && asker.named === LIBRARY ? undefined : asker.named;
  const all = guildId === null ? [] : await contestsOf(db, guildId);
  const own = all.length > 0 ? await contestsJoinedBy(db, userId) : [];
  const extra = own.some(({ extra_until }) => extra_until !== null) ? await teamsWithExtraTime(db, userId) : [];
  const extraIn = ({ id }: Contest): Team | undefined => extra.find(({ contest_id }) => contest_id === id);
  const isOver = (contest: Contest): boolean => isTimeUp(contest, now, extraIn(contest));
  // A thread with a contest of its own does not also belong to its channel's.
  const hasOwn = all.some((one) => one.channel_id === channelIds[0] && !isOver(one));
  const isHere = ({ channel_id }: Contest): boolean => channelIds.slice(0, hasOwn ? 1 : undefined).includes(channel_id);
  const matches = all.filter(
    (one) =>
      named && (one.id === named || [one.name, contestLabel(one)].some((name) => nameKey(name) === nameKey(named))),
  );
  if (named && matches.length === 0) {
    if (isPicked) rejectDeleted();
    const names = all.map(({ name }) => name);
    reject('no-contest', `This server has no contest ${quoted(named)}.`, { hint: didYouMean(named, names) });
  }
  const isOwn = ({ id }: Contest): boolean => own.some((one) => one.id === id);
  const server = {
    all,
    named: undefined,
    isHere,
    isOver,
    deadlineIn: (contest: Contest) => deadlineOf(contest, extraIn(contest)),
    isRunning: (contest: Contest) => hasStarted(contest, now) && !isOver(contest),
    isFor: (contest: Contest) => asker.isOrganiser || hasRole(contest, asker),
    isOwn,
    concerns: (contest: Contest) => isHere(contest) || isOwn(contest) || matches.includes(contest),
  };
  return { ...server, named: chooseAmong(server, matches) };
}

/**
 * The one that was named, else this channel's, else the person's own, else the only one for their roles. Where only
 * finished contests are left, it is the newest.
 *
 * @throws {ChoiceError} when that leaves several
 */
export function chooseAmong(
  { named, isHere, isOwn, isFor, isOver }: ServerContests,
  candidates: readonly Contest[],
): Contest | undefined {
  if (named) return named;
  const open = candidates.filter((contest) => !isOver(contest));
  const here = open.find(isHere) ?? candidates.find(isHere);
  if (here) return here;
  const likely = open.filter([isOwn, isFor].find((fits) => open.some(fits)) ?? Boolean);
  if (likely.length <= 1) return likely[0] ?? candidates.find(isOwn) ?? candidates[0];
  throw new ChoiceError(
    {
      code: 'which-contest',
      message: 'Which contest do you mean?',
      hint: "Name it with the contest option, or use the contest's own channel.",
    },
    likely.map((contest) => ({ label: contestLabel(contest), value: contest.id })),
  );
}

/** @param fits narrows the choice to the contests for which a request makes sense, if there are any */
export async function requireContest(
  db: Database,
  asker: Asker,
  now: number,
  fits: (contest: Contest, server: ServerContests) => boolean = () => true,
): Promise<Contest> {
  if (asker.guildId === null) reject('no-server', 'Contests are held in servers.');
  const server = await contestsFor(db, asker, now);
  const fitting = server.all.filter((contest) => fits(contest, server));
  return (
    chooseAmong(server, fitting.length > 0 ? fitting : server.all) ??
    reject('no-contest', 'This server has no contest.', { hint: 'An organiser makes one with /contest create.' })
  );
}
