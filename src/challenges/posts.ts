import { type Announcer, updateBoard } from '../contests/announcements.js';
import type { Puzzle } from '../records/puzzle.js';
import { countAccepted, type Round, rankingOf, replaceResults, type Solve } from '../store/challenges.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { announcedKeys, markAnnounced, updateContest } from '../store/contests.js';
import { digest } from '../store/ids.js';
import { findRepeat, type Repeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { countWithStatus } from '../store/submissions.js';
import { dropAnonymousIds, type Team, teamsOf } from '../store/teams.js';

export interface RoundState {
  readonly round: Round;
  readonly puzzle: Puzzle;
  readonly players: readonly Team[];
  readonly ranking: readonly Solve[];
  /** The repeating challenge that it belongs to, unless that has been stopped. */
  readonly repeat?: Repeat;
  readonly isOver: boolean;
}

export type RoundNews = 'result' | 'corrected result' | 'pause';

/** Writes to a round's channel, as an {@link Announcer} does to a contest's. */
export interface RoundAnnouncer {
  boardText(state: RoundState): string;
  showBoard(state: RoundState, nonce: string): ReturnType<Announcer['showBoard']>;
  announce(state: RoundState, news: RoundNews, nonce: string): Promise<void>;
}

/** Where sides play, those of the leading side who have solved it. Joining a side is not enough. */
export function winnersOf(ranking: readonly Solve[]): Solve[] {
  return ranking.filter(({ side }, index) => index === 0 || (side !== null && side === ranking[0].side));
}

/** Stores what the round has brought each solver, whether or not its result can be posted. */
function settle(db: Database, round: Round, { points }: Puzzle): Promise<void> {
  const { id, guild_id, ends_at } = round;
  return db.transaction().execute(async (trx) => {
    // The row's lock puts this wholly before a /forget, which then erases the results, or wholly after it.
    await updateContest(trx, id, { id });
    const ranking = await rankingOf(trx, round);
    const winners = winnersOf(ranking);
    const resultOf = (solve: Solve) => ({ user_id: solve.user_id, is_winner: Number(winners.includes(solve)) });
    await replaceResults(
      trx,
      id,
      ranking.map((solve) => ({ contest_id: id, guild_id, points, ended_at: ends_at, ...resultOf(solve) })),
    );
  });
}

/** Brings a claimed round's channel up to date. Returns when to look again, or null to wait for a change. */
export async function postRound(
  db: Database,
  announcer: RoundAnnouncer,
  round: Round,
  now: number,
): Promise<number | null> {
  const { id, challenge, ends_at } = round;
  const isOver = now >= ends_at;
  // Read in this order, so that a verdict which lands in between is in the ranking, and makes the round due again.
  const isJudged = isOver && (await countWithStatus(db, id, 'pending')).count === 0;
  // Only a solution that was sent in time and arrived late changes a result. A /forget does not.
  const resultKey = `result:${await countAccepted(db, id)}`;
  const [[puzzle], players, ranking, announced] = await Promise.all([
    puzzlesOf(db, id),
    teamsOf(db, id),
    rankingOf(db, round),
    announcedKeys(db, id),
  ]);
  const repeat = challenge.repeatId ? await findRepeat(db, 'id', challenge.repeatId) : undefined;
  const state = { round, puzzle, players, ranking, repeat, isOver };
  const announce = async (key: string, news: RoundNews): Promise<void> => {
    if (announced.includes(key)) return;
    await announcer.announce(state, news, digest(id, key));
    await markAnnounced(db, id, key);
  };

  if (isOver) await dropAnonymousIds(db, id);
  if (isJudged && !announced.includes(resultKey)) await settle(db, round, puzzle);
  const wasNeverSeen = isOver && round.board_message_id === null;
  // A message that cannot be edited must not hold back the result.
  const [board] = await Promise.allSettled([
    wasNeverSeen
      ? null
      : updateBoard(db, round, announcer.boardText(state), (nonce) => announcer.showBoard(state, nonce)),
  ]);
  if (isJudged && !(wasNeverSeen && players.length === 0))
    await announce(resultKey, announced.some((key) => key.startsWith('result:')) ? 'corrected result' : 'result');
  if (repeat?.next_at === null && repeat.last_round_id === id) await announce('pause', 'pause');
  if (board.status === 'rejected') throw board.reason;
  return isOver ? board.value : Math.min(ends_at, board.value ?? ends_at);
}
