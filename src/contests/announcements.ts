import type { Notice } from '../formats/notice.js';
import type { BoardPuzzle, Puzzle } from '../formats/puzzle.js';
import { FULL_SHARE } from '../puzzles/scoring.js';
import { type Undecided, undecided } from '../store/boards.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { announcedKeys, type Contest, findContest, markAnnounced } from '../store/contests.js';
import { digest } from '../store/ids.js';
import { noticesOf, type StoredNotice } from '../store/notices.js';
import type { Database } from '../store/schema.js';
import { dropAnonymousIds } from '../store/teams.js';
import { type BoardOrder, type ShownBoard, updateBoard } from './board-updates.js';
import type { PostFailure } from './channel-updates.js';
import { comingFreeze, frozenSince, hasStarted, isInExtraTime, isTimeUp, lastDeadline, phaseOf } from './phase.js';
import { isCalledOff } from './publishing.js';
import type { FirstSolve } from './ranking.js';
import { findStandings, type Standings } from './standings.js';

export type Announcement =
  | Notice
  | { readonly kind: 'start'; readonly puzzles: readonly Puzzle[] }
  /** Without `solve`, it says that a solve which was announced no longer stands. */
  | {
      readonly kind: 'first-solve';
      readonly puzzle: BoardPuzzle;
      readonly solve?: FirstSolve;
      readonly isCorrection: boolean;
    }
  /** The deadline has passed, but some teams have more time. */
  | { readonly kind: 'time-up' }
  | { readonly kind: 'waiting'; readonly awaited: readonly Outstanding[] }
  | { readonly kind: 'final'; readonly isCorrection: boolean };

/** How many of a puzzle's submissions the final result is waiting for. */
interface Outstanding {
  readonly title: string;
  readonly count: number;
}

/** A final result that is not there this long after the end is late, and the channel is told why. */
const LATE_AFTER_MS = 3000;

/** An announcement, and the key under which it is noted as made. */
type Due = readonly [key: string, announcement: Announcement];

export interface ContestState {
  readonly contest: Contest;
  readonly standings: Standings;
  readonly now: number;
}

/** Writes to a contest's channel. Discord ignores a second post with the same nonce, as may be made after a crash. */
export interface Announcer {
  announce(state: ContestState, announcement: Announcement, nonce: string): Promise<void>;
  boardText(state: ContestState): string;
  /** Edits the standings message, or posts it if there is none. */
  showBoard(contest: Contest, text: string, order: BoardOrder): Promise<ShownBoard>;
  explain(error: unknown): PostFailure;
}

/** Brings a claimed contest's channel up to date. Returns when to look again, or null to wait for a change. */
export async function postWhatIsDue(
  db: Database,
  announcer: Announcer,
  contest: Contest,
  now: number,
): Promise<number | null> {
  const phase = phaseOf(contest, now);
  const isStarted = hasStarted(contest, now);
  if (phase === 'ended') await dropAnonymousIds(db, contest.id);

  // Read before the standings, so that a verdict which lands in between cannot be missing from both.
  const pending = await undecided(db, contest.id, FULL_SHARE);
  const standings = await findStandings(db, contest.id, frozenSince(contest, now));
  if (!standings) return null;
  const state = { contest, now, standings };
  const announced = await announcedKeys(db, contest.id);
  const start: Due[] =
    !isStarted || announced.includes('start')
      ? []
      : [['start', { kind: 'start', puzzles: await puzzlesOf(db, contest.id) }]];
  /** False as soon as the contest turns out to have been deleted. */
  const announce = async (due: readonly Due[]): Promise<boolean> => {
    for (const [key, announcement] of due) {
      await announcer.announce(state, announcement, digest(contest.id, key));
      if (!(await markAnnounced(db, contest.id, key))) return false;
    }
    return true;
  };

  const stored = await noticesOf(db, contest.id);
  const notices = stored
    .filter((one) => !(isStarted && one.notice.kind === 'scheduled') && !isCalledOff(contest, one))
    .map(({ number, notice }): Due => [`notice:${number}`, notice])
    .filter(([key]) => !announced.includes(key));

  if (!(await findContest(db, contest.id)) || !(await announce([...start, ...notices]))) return null;
  if (!isStarted) return contest.starts_at;
  // A board that cannot be edited must not hold back the announcements.
  const text = announcer.boardText(state);
  const [board] = await Promise.allSettled([
    updateBoard(db, contest, text, (order) => announcer.showBoard(contest, text, order)),
  ]);
  const isHeld = contest.held_until > now;
  const awaited = standings.puzzles.flatMap(({ id, title }) =>
    pending.filter(({ puzzle_id }) => puzzle_id === id).map(({ count }) => ({ title, count })),
  );
  const lateAt = lastDeadline(contest) + LATE_AFTER_MS;
  const final =
    awaited.length === 0 ? finalDue(state, announced) : now >= lateAt ? waitingDue(contest, awaited, announced) : [];
  const due = [
    ...firstSolvesDue(standings, announced, pending),
    ...timeUpDue(state, announced, stored),
    ...(phase === 'ended' && !isHeld ? final : []),
  ];
  if (!(await announce(due))) return null;
  if (board.status === 'rejected') throw board.reason;
  const times = [
    board.value,
    phase === 'running' ? comingFreeze(contest, now) : null,
    phase === 'running' ? (isTimeUp(contest, now) ? lastDeadline(contest) : contest.ends_at) : null,
    isHeld ? contest.held_until : null,
    awaited.length > 0 && now < lateAt ? lateAt : null,
  ];
  return times.reduce((first, time) => (first === null || (time !== null && time < first) ? time : first));
}

/** First solves are noted as `first:PUZZLE:TEAM`, and the second correction of one as `first:PUZZLE:TEAM:2`. */
function firstSolvesDue(
  { puzzles, firstSolves }: Standings,
  announced: readonly string[],
  pending: readonly Undecided[],
): Due[] {
  const inOrder = new Set([...firstSolves.map(({ puzzle }) => puzzle), ...puzzles]);
  return [...inOrder].flatMap((puzzle): Due[] => {
    const solve = firstSolves.find((one) => one.puzzle === puzzle);
    // An earlier submission for this puzzle, which is still being judged, may turn out to be the first.
    const mayChange = pending.some(
      ({ puzzle_id, earliest }) => puzzle_id === puzzle.id && earliest <= (solve?.at ?? earliest),
    );
    if (mayChange) return [];
    const posts = announced.filter((key) => key.startsWith(`first:${puzzle.id}:`));
    const latest = Math.max(0, ...posts.map((key) => Number(key.split(':')[3] ?? 0)));
    const keyOf = (correction: number): string =>
      `first:${puzzle.id}:${solve?.team.id ?? 'nobody'}${correction > 0 ? `:${correction}` : ''}`;
    if (posts.length === 0 ? !solve : posts.includes(keyOf(latest))) return [];
    const isCorrection = posts.length > 0;
    return [[keyOf(isCorrection ? latest + 1 : 0), { kind: 'first-solve', puzzle, solve, isCorrection }]];
  });
}

/** Extra time that is given after the deadline has a notice, which says as much. */
function timeUpDue(
  { contest, now }: ContestState,
  announced: readonly string[],
  notices: readonly StoredNotice[],
): Due[] {
  const key = `time-up:${contest.ends_at}`;
  const isTold = notices.some(({ notice, made_at }) => notice.kind === 'extra-time' && isTimeUp(contest, made_at));
  return !isInExtraTime(contest, now) || isTold || announced.includes(key) ? [] : [[key, { kind: 'time-up' }]];
}

/** What is said at the end is said afresh after each reopening, so those keys have its number. */
export function endingKey({ reopenings }: Contest, kind: 'waiting' | 'final'): string {
  return reopenings > 0 ? `${kind}-${reopenings}` : kind;
}

function waitingDue(contest: Contest, awaited: readonly Outstanding[], announced: readonly string[]): Due[] {
  const [waiting, final] = [endingKey(contest, 'waiting'), endingKey(contest, 'final')];
  const isTold = announced.some((key) => key === waiting || key.startsWith(`${final}:`));
  return isTold ? [] : [[waiting, { kind: 'waiting', awaited }]];
}

function finalDue({ contest, standings }: ContestState, announced: readonly string[]): Due[] {
  const final = endingKey(contest, 'final');
  const result = digest(standings.teams.map(({ team, score }) => [team.id, score]));
  const finals = announced.filter((key) => key.startsWith(`${final}:`)).length;
  if (announced.includes(`${final}:${finals}:${result}`)) return [];
  return [[`${final}:${finals + 1}:${result}`, { kind: 'final', isCorrection: finals > 0 }]];
}
