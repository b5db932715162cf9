import { isDeepStrictEqual } from 'node:util';
import { type APIMessage, type Client, SnowflakeUtil } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { type Announcement, type ContestState, endingKey } from '../../contests/announcements.js';
import { deadlineOf, lastDeadline } from '../../contests/phase.js';
import type { Notice } from '../../formats/notice.js';
import { announcedKeys, type Contest, contestsOf } from '../../store/contests.js';
import { noticesOf } from '../../store/notices.js';
import type { Database } from '../../store/schema.js';
import { parseCustomId } from '../interactions/custom-id.js';
import { ownPostsSince } from '../messages/history.js';
import type { Reply } from '../messages/reply.js';
import { JOIN } from '../puzzles/buttons.js';
import { timing } from '../puzzles/timing.js';
import { noticePost } from './notices.js';

/** Discord remembers a nonce for "a few minutes", so surely for this long. */
const NONCE_LASTS_MS = 60_000;
/** How far the host's clock may be ahead of Discord's. */
const CLOCK_ERROR_MS = 30_000;

export interface Post extends Reply {
  /** For a post whose times, names or figures may change: its start, up to the first of those. */
  readonly opening?: string;
}

/** The posts of a contest that look like a due one and are noted as made, and when the first can have been made. */
interface Twins {
  readonly count: number;
  readonly since: number;
}

export async function recognisableNotice(db: Database, state: ContestState, notice: Notice): Promise<Post | undefined> {
  const post = await noticePost(db, state, notice);
  if (!post) return undefined;
  const { content } = post;
  if (notice.kind === 'solutions') return { ...post, opening: content.split('\n')[0] };
  const hasTimes = ['scheduled', 'extended', 'reopened'].includes(notice.kind);
  return hasTimes
    ? { ...post, opening: content.slice(0, content.lastIndexOf(timing(state.contest, state.now))) }
    : post;
}

function buttonIds(rows: APIMessage['components'] | Reply['rows'] = []): string {
  return (
    rows
      .flatMap((row) => ('components' in row ? row.components.map((one) => 'custom_id' in one && one.custom_id) : []))
      // An older release made the same posts without Join.
      .filter((id) => id && parseCustomId(id).name !== JOIN)
      .join()
  );
}

/** Buttons carry their contest's id, and so tell apart contests of one name. */
function looksLike(post: Post, content: string, rows: Parameters<typeof buttonIds>[0]): boolean {
  // Discord trims a message, and may drop invisible characters.
  const visible = (text: string): string => text.replace(/[\s\p{Cf}]/gu, '');
  const isSameText = post.opening
    ? visible(content).startsWith(visible(post.opening))
    : visible(content) === visible(post.content);
  return isSameText && buttonIds(rows) === buttonIds(post.rows);
}

/**
 * Finds a post that was made but never noted, as after a crash, when Discord may have forgotten its nonce. A fetched
 * message has no nonce, so it is known by its looks. Posts may rightly look the same, so they are counted: with two
 * such noted, the one that is due is the third in the channel.
 */
export class EarlierPosts {
  private readonly startedAt = Date.now();
  /** The nonces of the latest posts that this process has tried. */
  private readonly tried = new LRUCache<string, true>({ max: 10_000 });

  constructor(
    private readonly client: Client,
    private readonly db: Database,
  ) {}

  async ofAnnouncement(
    state: ContestState,
    announcement: Announcement,
    post: Post,
    nonce: string,
  ): Promise<APIMessage | undefined> {
    const dueAt = await this.earliestTimeOf(state.contest, announcement);
    if (!this.noteTry(nonce, dueAt)) return undefined;
    const { count, since } = await this.twinsOf(state, announcement, post, dueAt);
    let seen = 0;
    for await (const message of ownPostsSince(this.client, state.contest.channel_id, since - CLOCK_ERROR_MS))
      if (looksLike(post, message.content, message.components) && ++seen > count) return message;
    return undefined;
  }

  /** For a post that looks like no other in its channel. */
  async ofUnique(channelId: string, post: Post, nonce: string, dueAt: number): Promise<APIMessage | undefined> {
    if (!this.noteTry(nonce, dueAt)) return undefined;
    for await (const message of ownPostsSince(this.client, channelId, dueAt - CLOCK_ERROR_MS))
      if (looksLike(post, message.content, message.components)) return message;
    return undefined;
  }

  /** A board that is newer than the noted one, if any is noted. */
  async ofBoard(contest: Contest, post: Post, nonce: string): Promise<APIMessage | undefined> {
    const { guild_id, channel_id, board_message_id: noted, starts_at } = contest;
    const dueAt = noted ? SnowflakeUtil.timestampFrom(noted) : (starts_at ?? 0);
    if (!this.noteTry(nonce, dueAt)) return undefined;
    const taken = (await contestsOf(this.db, guild_id)).map(({ board_message_id }) => board_message_id);
    for await (const message of ownPostsSince(this.client, channel_id, noted ? dueAt : dueAt - CLOCK_ERROR_MS))
      if (looksLike(post, message.content, message.components) && !taken.includes(message.id)) return message;
    return undefined;
  }

  /**
   * Returns whether an earlier try may have made the post. One that has only just become due cannot have been tried
   * by a process that ran before this one, and a try by one that runs beside it is covered by the nonce.
   */
  private noteTry(nonce: string, dueAt: number): boolean {
    const isRetry = this.tried.has(nonce);
    this.tried.set(nonce, true);
    return isRetry || dueAt < Math.max(this.startedAt, Date.now() - NONCE_LASTS_MS);
  }

  private async earliestTimeOf(contest: Contest, announcement: Announcement): Promise<number> {
    const { id, starts_at } = contest;
    switch (announcement.kind) {
      case 'start':
        return starts_at ?? 0;
      case 'first-solve':
        return announcement.solve?.at ?? starts_at ?? 0;
      case 'time-up':
        return deadlineOf(contest);
      case 'waiting':
      case 'final':
        return lastDeadline(contest);
      default: {
        const { due } = await this.noticesOf(id);
        return due.find(({ notice }) => isDeepStrictEqual(notice, announcement))?.made_at ?? 0;
      }
    }
  }

  private async twinsOf(state: ContestState, announcement: Announcement, post: Post, dueAt: number): Promise<Twins> {
    const { id } = state.contest;
    const final = endingKey(state.contest, 'final');
    const keysLike = async (start: string): Promise<Twins> => ({
      count: (await announcedKeys(this.db, id)).filter((key) => key.startsWith(start) && !key.startsWith(`${final}:1:`))
        .length,
      since: dueAt,
    });
    switch (announcement.kind) {
      case 'start':
      case 'time-up':
      case 'waiting':
        return { count: 0, since: dueAt };
      // Of these, only corrections can repeat. The first final result has another heading.
      case 'first-solve':
        return keysLike(`first:${announcement.puzzle.id}:${announcement.solve?.team.id ?? 'nobody'}:`);
      case 'final':
        return keysLike(`${final}:`);
      default: {
        const times = [];
        for (const { notice, made_at } of (await this.noticesOf(id)).noted) {
          const other = notice.kind === announcement.kind && (await noticePost(this.db, state, notice));
          if (other && looksLike(post, other.content, other.rows)) times.push(made_at);
        }
        return { count: times.length, since: Math.min(dueAt, ...times) };
      }
    }
  }

  private async noticesOf(contestId: string): Promise<Record<'noted' | 'due', Awaited<ReturnType<typeof noticesOf>>>> {
    const keys = new Set(await announcedKeys(this.db, contestId));
    const all = await noticesOf(this.db, contestId);
    const isNoted = ({ number }: { number: number }): boolean => keys.has(`notice:${number}`);
    return { noted: all.filter(isNoted), due: all.filter((one) => !isNoted(one)) };
  }
}
