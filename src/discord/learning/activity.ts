import { within } from '../../common/within.js';
import { openIn } from '../../contests/find-puzzle.js';
import { hasStarted, lastDeadline } from '../../contests/phase.js';
import { ROUND_PUZZLE } from '../../formats/challenge.js';
import type { LanguageId } from '../../machines/contract.js';
import { findLesson, type Lesson } from '../../package/course.js';
import { builtInPuzzles } from '../../package/library.js';
import type { OpenPuzzle } from '../../rules/modes.js';
import { roundsEndingAfter } from '../../store/challenges.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import { findContest } from '../../store/contests.js';
import { findLastPuzzle, type LastPuzzle } from '../../store/last-puzzles.js';
import { type Progress, progressOf } from '../../store/progress.js';
import type { Database } from '../../store/schema.js';
import type { Context } from '../interactions/context.js';

/** A round in the channel that a person has not joined counts, unless they did something else this shortly before it. */
const STILL_BUSY_MS = 60 * 60_000;

export interface Place {
  readonly guildId: string | null;
  readonly channelId: string | null;
}

/** What a person last did: a lesson, or a puzzle, which may be a contest's or a round's. */
export interface Activity {
  readonly language: LanguageId;
  readonly at: number;
  readonly lesson?: Lesson;
  /** Missing also for a puzzle that is not to be spoken of in this place. */
  readonly open?: OpenPuzzle;
}

export interface Situation {
  readonly progress: readonly Progress[];
  readonly activity?: Activity;
}

async function openPuzzle(
  db: Database,
  { puzzle_id, contest_id }: Omit<LastPuzzle, 'user_id'>,
  guildId: string | null,
): Promise<OpenPuzzle | undefined> {
  const contest = contest_id === null ? undefined : await findContest(db, contest_id);
  if (contest_id !== null && (contest?.guild_id !== guildId || !hasStarted(contest, Date.now()))) return undefined;
  const puzzle = (contest ? await puzzlesOf(db, contest.id) : builtInPuzzles()).find(({ id }) => id === puzzle_id);
  if (!puzzle || !contest) return puzzle && { puzzle };
  return openIn(contest, puzzle, Date.now(), lastDeadline(contest));
}

async function lookUp({ guildId, channelId }: Place, { db, userId, arrivedAt }: Context): Promise<Situation> {
  const [progress, last] = await Promise.all([progressOf(db, userId), findLastPuzzle(db, userId)]);
  const rounds = guildId === null ? [] : await roundsEndingAfter(db, guildId, arrivedAt);
  const [puzzle] = [
    ...(last ? [last] : []),
    ...rounds
      .filter(({ channel_id }) => channel_id === channelId)
      .map(({ id, challenge: { language }, starts_at }) => ({
        puzzle_id: ROUND_PUZZLE,
        contest_id: id,
        language,
        seen_at: starts_at - STILL_BUSY_MS,
      })),
  ].sort((a, b) => b.seen_at - a.seen_at);
  const [seen] = progress;
  const lesson = seen && findLesson(seen.lesson_id);
  if (lesson && seen.seen_at >= (puzzle?.seen_at ?? 0))
    return { progress, activity: { lesson, language: lesson.language, at: seen.seen_at } };
  if (!puzzle) return { progress };
  return {
    progress,
    activity: { open: await openPuzzle(db, puzzle, guildId), language: puzzle.language, at: puzzle.seen_at },
  };
}

/** Where a person stands. If the database is away, they are taken for a stranger. */
export async function situationOf(place: Place, context: Context): Promise<Situation> {
  return (await within(context.timing.readWaitMs, lookUp(place, context)).catch(() => undefined)) ?? { progress: [] };
}
