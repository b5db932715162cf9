import { ChoiceError, reject } from '../common/problem.js';
import { didYouMean, quoted } from '../common/words.js';
import { type Contest, contestsOf } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { contestsJoinedBy } from '../store/teams.js';
import { nameKey } from './names.js';
import { phaseOf, rejectDeleted } from './phase.js';

/** Who is asking, and where. */
export interface Asker {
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
  isOver(contest: Contest): boolean;
}

export function contestLabel({ number, name }: Contest): string {
  return `${number}. ${name}`;
}

/** @throws {ProblemError} if a contest was named that the server does not have. */
export async function contestsFor(
  db: Database,
  { guildId, channelIds, userId, named, isPicked }: Asker,
  now: number,
): Promise<ServerContests> {
  const all = guildId === null ? [] : await contestsOf(db, guildId);
  const own = all.length > 0 ? await contestsJoinedBy(db, userId) : [];
  const isHere = ({ channel_id }: Contest): boolean => channelIds.includes(channel_id);
  const isOver = (contest: Contest): boolean => phaseOf(contest, now) === 'ended';
  const matches = all.filter(
    (one) =>
      named && (one.id === named || [one.name, contestLabel(one)].some((name) => nameKey(name) === nameKey(named))),
  );
  if (named && matches.length === 0) {
    if (isPicked) rejectDeleted();
    const names = all.map(({ name }) => name);
    reject('no-contest', `This server has no contest ${quoted(named)}.`, { hint: didYouMean(named, names) });
  }
  const server = {
    all,
    named: undefined,
    isHere,
    isOver,
    isOwn: ({ id }: Contest) => own.some((one) => one.id === id),
  };
  return { ...server, named: chooseAmong(server, matches) };
}

/**
 * The one that was named, else this channel's, else the person's own, else the only one. Where only finished
 * contests are left, it is the newest.
 *
 * @throws {ChoiceError} when that leaves several
 */
export function chooseAmong(
  { named, isHere, isOwn, isOver }: ServerContests,
  candidates: readonly Contest[],
): Contest | undefined {
  if (named) return named;
  const open = candidates.filter((contest) => !isOver(contest));
  const here = open.find(isHere) ?? candidates.find(isHere);
  if (here) return here;
  const likely = open.some(isOwn) ? open.filter(isOwn) : open;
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
