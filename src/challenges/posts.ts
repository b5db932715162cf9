import { type BoardOrder, type ShownBoard, updateBoard } from '../contests/board-updates.js';
import { type Duty, type PostFailure, type PostingServices, updateChannel } from '../contests/channel-updates.js';
import { retryTime } from '../contests/duty.js';
import { stillInUse } from '../contests/holders.js';
import type { Puzzle } from '../formats/puzzle.js';
import { isSolo, type Placed, rankingOf, resultsOf, revealed } from '../rules/rounds.js';
import type { RunJob } from '../sandbox/guarded.js';
import {
  countAccepted,
  countSoloThatDay,
  DUE_ROUNDS,
  type Player,
  playersOf,
  type Round,
  type RoundResult,
  replaceResults,
  storedResults,
} from '../store/challenges.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { announcedKeys, markAnnounced, notePost, updateContest } from '../store/contests.js';
import { deleteContest } from '../store/deletion.js';
import { lockPerson } from '../store/erasures.js';
import { digest } from '../store/ids.js';
import type { DuePosters } from '../store/posting.js';
import type { RecordPost } from '../store/record-posts.js';
import { findRepeat, type Repeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { countWithStatus } from '../store/submissions.js';
import { dropAnonymousIds } from '../store/teams.js';
import { endRound } from './rounds.js';

const RESULT = 'result:';
const LAST_CALL = 'last-call';

export interface RoundState {
  readonly round: Round;
  readonly puzzle: Puzzle;
  readonly players: readonly Player[];
  readonly ranking: readonly Placed[];
  /** The repeating challenge that it belongs to, unless that has been stopped. */
  readonly repeat?: Repeat;
  readonly isOver: boolean;
}

/** A round's result, as it is to be posted. */
export interface Result extends RoundState {
  readonly isCorrection: boolean;
  /** What the round has brought each solver. */
  readonly earned: readonly RoundResult[];
  /** Whether its programs are kept back, because an unfinished contest has been given a puzzle like it. */
  readonly isHeldBack: boolean;
}

export interface ResultOrder {
  readonly nonce: string;
  readonly isRushed: boolean;
  /** Whether any process has begun to post this result before. */
  readonly wasTried: boolean;
}

/** Writes to the channels of challenges. Discord ignores a second post with the same nonce. */
export interface RoundAnnouncer {
  boardText(state: RoundState): string;
  showBoard(state: RoundState, order: BoardOrder): Promise<ShownBoard>;
  /** In a rush it goes without its picture. `isWhole` is false then, or if the picture could not be drawn in time. */
  postResult(result: Result, order: ResultOrder): Promise<{ id: string; isWhole: boolean }>;
  /** Resolves once the picture is in the result's message. */
  finishResult(result: Result, messageId: string): Promise<void>;
  postLastCall(round: Round, nonce: string): Promise<void>;
  postPause(repeat: Repeat, lastRound: Round, nonce: string): Promise<void>;
  /** Makes or edits the post. Returns its id, or null if Discord refuses what it says. */
  showRecord(repeat: Repeat, post: RecordPost): Promise<string | null>;
  /** @throws {PostFailure} if it is known, without asking Discord, that a post would be refused */
  checkChannel(channelId: string): void;
}

export interface ChallengeServices extends PostingServices {
  readonly job: RunJob;
  readonly announcer: RoundAnnouncer;
}

/** Stores what the round has brought each solver, whether or not its result can be posted. */
function settle(db: Database, round: Round, puzzle: Puzzle): Promise<void> {
  const { id } = round;
  return db.transaction().execute(async (trx) => {
    // The row's lock puts this wholly before a /forget, which then erases the results, or wholly after it.
    await updateContest(trx, id, { id });
    const [players, ranking] = [await playersOf(trx, id), await rankingOf(trx, round)];
    const soloist = isSolo(round, players) ? ranking.at(0)?.user_id : undefined;
    // Without a lock, rounds that end together in several channels would each count none of the others.
    if (soloist) await lockPerson(trx, soloist, 'eraser');
    const soloToday = soloist ? await countSoloThatDay(trx, round, soloist) : undefined;
    await replaceResults(trx, round, resultsOf(puzzle, players, ranking, soloToday));
  });
}

/**
 * Does what follows a round's end and needs no channel. Returns the key under which its result is noted as posted, or
 * undefined while that has to wait.
 */
async function settleIfOver(db: Database, round: Round, now: number): Promise<string | undefined> {
  const { id } = round;
  if (now < round.ends_at) return undefined;
  await dropAnonymousIds(db, id);
  // Read in this order, so that a verdict which lands in between is in the ranking, and makes the round due again.
  if ((await countWithStatus(db, id, 'pending')).count > 0) return undefined;
  // Only a solution that was sent in time and arrived late changes a result. A /forget does not.
  const key = `${RESULT}${await countAccepted(db, id)}`;
  if (!(await announcedKeys(db, id)).includes(key)) await settle(db, round, (await puzzlesOf(db, id))[0]);
  return key;
}

async function stateOf(db: Database, round: Round, now: number): Promise<RoundState> {
  const { id, challenge, ends_at } = round;
  const [[puzzle], players, ranking] = await Promise.all([puzzlesOf(db, id), playersOf(db, id), rankingOf(db, round)]);
  const repeat = challenge.repeatId ? await findRepeat(db, 'id', challenge.repeatId) : undefined;
  const isOver = now >= ends_at;
  return { round, puzzle: isOver ? revealed(puzzle, challenge) : puzzle, players, ranking, repeat, isOver };
}

async function resultOf(db: Database, state: RoundState, isCorrection: boolean, now: number): Promise<Result> {
  const { id, guild_id } = state.round;
  const isHeldBack = (await stillInUse(db, guild_id, [state.puzzle], now)).length > 0;
  return { ...state, isCorrection, earned: await storedResults(db, id), isHeldBack };
}

/** In a rush, a round that has ended gets only the text of its result, and stays due for the rest. */
async function postRound(
  { db, announcer }: ChallengeServices,
  round: Round,
  now: number,
  isRushed: boolean,
): Promise<number | null> {
  const { id, ends_at } = round;
  const resultKey = await settleIfOver(db, round, now);
  const state = await stateOf(db, round, now);
  const announced = await announcedKeys(db, id);
  const results = announced.filter((key) => key.startsWith(RESULT));
  const wasNeverSeen = state.isOver && round.board_message_id === null;
  const isResultDue = resultKey && !results.includes(resultKey) && !(wasNeverSeen && state.players.length === 0);

  // A message that cannot be edited must not hold back the result.
  const [board] = await Promise.allSettled([
    wasNeverSeen || (isResultDue && isRushed)
      ? null
      : updateBoard(db, round, announcer.boardText(state), (order) => announcer.showBoard(state, order)),
  ]);
  if (round.challenge.lastCall && !state.isOver && !announced.includes(LAST_CALL)) {
    await announcer.postLastCall(round, digest(id, LAST_CALL));
    await markAnnounced(db, id, LAST_CALL);
  }
  if (isResultDue) {
    const result = await resultOf(db, state, results.length > 0, now);
    const tryKey = `tried:${resultKey}`;
    await markAnnounced(db, id, tryKey);
    const order = { nonce: digest(id, resultKey), isRushed, wasTried: announced.includes(tryKey) };
    const posted = await announcer.postResult(result, order);
    await notePost(db, round, { unfinished_result_id: posted.isWhole ? null : posted.id });
    await markAnnounced(db, id, resultKey);
    if (!posted.isWhole) return now;
  } else if (round.unfinished_result_id) {
    const result = await resultOf(db, state, results.length > 1, now);
    await announcer.finishResult(result, round.unfinished_result_id);
    await notePost(db, round, { unfinished_result_id: null });
  }
  if (board.status === 'rejected') throw board.reason;
  return state.isOver ? board.value : Math.min(ends_at, board.value ?? ends_at);
}

async function afterFailure(db: Database, round: Round, failure: PostFailure, now: number): Promise<number | null> {
  const { id, ends_at, board_message_id } = round;
  const isUnseen = board_message_id === null && (await playersOf(db, id)).length === 0;
  // A round that nobody can see would only hold its channel.
  if (now < ends_at && isUnseen && failure.kind !== 'passing') await deleteContest(db, id);
  else if (now < ends_at && failure.kind === 'deleted') await endRound({ db, contestId: id, now });
  else await settleIfOver(db, round, now);
  return retryTime(round, failure, now);
}

export function roundDuty(services: ChallengeServices, due: DuePosters = DUE_ROUNDS): Duty<Round> {
  return {
    due,
    post: (round, now, isRushed) => postRound(services, round, now, isRushed),
    afterFailure: (round, failure, now) => afterFailure(services.db, round, failure, now),
  };
}

/** Posts a round that has just been opened. Unless a failure is `passing`, the round is gone after it. */
export function postNewRound(services: ChallengeServices, round: Round): Promise<PostFailure | undefined> {
  return updateChannel(services, roundDuty(services), round, round.starts_at);
}
