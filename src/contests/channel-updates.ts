import type { Logger } from 'pino';
import type { Timing } from '../common/timing.js';
import { within } from '../common/within.js';
import { repeat } from '../repeat.js';
import { claimDue, type DuePosters, type Poster, release } from '../store/posting.js';
import type { Database } from '../store/schema.js';
import { wasRemovedFrom } from '../store/servers.js';

/** How long a process reserves a poster while it posts. If it dies, another takes over after this time. */
export const POSTING_CLAIM_MS = 20_000;
/** The pause after a failed post doubles up to this, because Discord bans an address that keeps being refused. */
const MAX_RETRY_MS = 300_000;
/** Enough to use Discord's whole rate limit, and few enough that a post which a person waits for is soon sent. */
const MAX_AT_ONCE = 12;
/** An update that takes longer stops counting towards that limit, so that a few slow channels hold up no others. */
const SLOW_MS = 2000;
/** With more updates than this under way there is a *rush*, in which what can wait is left for later. */
const MAX_UNRUSHED = 3;

/** Why a post failed. Its message ends a sentence about the channel, such as "I cannot post in #general: …". */
export class PostFailure extends Error {
  constructor(
    /** `passing` may not happen again, `refused` is about the post itself, and the rest about its channel or server. */
    readonly kind: 'passing' | 'refused' | 'closed' | 'deleted' | 'removed',
    message: string,
  ) {
    super(message);
  }

  /** Whether trying again is of no use, unless somebody chooses another channel or adds the bot again. */
  get isLasting(): boolean {
    return this.kind === 'deleted' || this.kind === 'removed';
  }
}

export const CHANNEL_DELETED = new PostFailure('deleted', 'it has been deleted.');
const BOT_REMOVED = new PostFailure('removed', 'I have been removed from the server. Add me again.');

export interface PostingServices {
  readonly db: Database;
  readonly log: Logger;
  readonly timing: Timing;
  explain(error: unknown): PostFailure;
}

/** How one kind of poster is served. The first two methods return when to look again, or null to wait for a change. */
export interface Duty<Row extends Poster = Poster> {
  readonly due: DuePosters;
  /** For work that takes long and can wait: how many may be under way. It is never rushed. */
  readonly atOnce?: number;
  /** Brings the channel up to date. What to post is worked out from the state, so nothing is lost with a process. */
  post(row: Row, now: number, isRushed: boolean): Promise<number | null>;
  afterFailure(row: Row, failure: PostFailure, now: number): Promise<number | null>;
  /** Whether the next update may follow without the usual pause. */
  skipsPause?(row: Row, now: number): boolean;
}

/**
 * Claims the posters that are due and updates their channels. Resolves once it has stopped.
 *
 * @param duties the most urgent first
 */
export async function keepChannelsUpdated(
  services: PostingServices,
  duties: readonly Duty[],
  until: AbortSignal,
): Promise<void> {
  const { db, log, timing } = services;
  /** By poster. This also keeps a slow update from being started again when its claim runs out. */
  const underWay = new Map<string, { duty: Duty; done: Promise<unknown> }>();
  /** One for each update that is under way and not yet slow. */
  const slots = new Set<Promise<unknown>>();

  const start = (duty: Duty, row: Poster, now: number, isRushed: boolean): void => {
    if (underWay.has(row.id)) return;
    const done = updateChannel(services, duty, row, now, isRushed).finally(() => underWay.delete(row.id));
    underWay.set(row.id, { duty, done });
    const slot = within(SLOW_MS, done).finally(() => slots.delete(slot));
    slots.add(slot);
  };

  await repeat({ what: 'Background work', everyMs: timing.backgroundTickMs, until, log }, async () => {
    const now = Date.now();
    // A slot that comes free meanwhile waits for the next pass, so that the most urgent duty is offered it first.
    let free = MAX_AT_ONCE - slots.size;
    for (const duty of duties) {
      const own = [...underWay.values()].filter((one) => one.duty === duty).length;
      const room = Math.min(free, (duty.atOnce ?? Number.POSITIVE_INFINITY) - own);
      const rows = room > 0 ? await claimDue(db, duty.due, now, now + POSTING_CLAIM_MS, room) : [];
      free -= rows.length;
      const isRushed = duty.atOnce === undefined && MAX_AT_ONCE - free > MAX_UNRUSHED;
      for (const row of rows) start(duty, row, now, isRushed);
    }
    if (free === MAX_AT_ONCE) return false;
    if (slots.size === MAX_AT_ONCE - free) await within(timing.backgroundTickMs, Promise.race(slots));
    return true;
  });
  await Promise.all([...underWay.values()].map(({ done }) => done));
}

/** Posts what a claimed poster owes, and releases it. Returns why that failed, if it did, and never throws. */
export async function updateChannel<Row extends Poster>(
  { db, log, timing, explain }: PostingServices,
  duty: Duty<Row>,
  row: Row,
  now: number,
  isRushed = false,
): Promise<PostFailure | undefined> {
  const warn = (error: unknown): void =>
    log.warn({ err: error, server: row.guild_id, channel: row.channel_id }, 'A channel could not be updated');
  let failure: PostFailure | undefined;
  let dueAt: number | null = now;
  try {
    if (row.is_channel_deleted) throw CHANNEL_DELETED;
    if (await wasRemovedFrom(db, row.guild_id)) throw BOT_REMOVED;
    dueAt = await duty.post(row, now, isRushed);
  } catch (error) {
    failure = error instanceof PostFailure ? error : explain(error);
    // A channel may stay closed for weeks, and once in the log is enough.
    if (failure.kind === 'passing' || failure.message !== row.post_failure) warn(error);
    await duty.afterFailure(row, failure, now).then((time) => (dueAt = time), warn);
  }
  const quietMs = duty.skipsPause?.(row, now) ? 0 : timing.channelQuietMs;
  const pauseMs = failure ? Math.min(MAX_RETRY_MS, timing.channelRetryMs * 2 ** row.failure_count) : quietMs;
  await release(db, duty.due.table, row, {
    due_at: dueAt,
    claimed_until: Date.now() + pauseMs,
    post_failure: failure?.message ?? null,
    post_failed_at: failure ? now : null,
    failure_count: failure ? row.failure_count + 1 : 0,
    is_channel_deleted: failure?.kind === 'deleted' ? 1 : undefined,
  }).catch(warn);
  return failure;
}
