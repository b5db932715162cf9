import type { Client } from 'discord.js';
import type { RoundAnnouncer } from '../../challenges/posts.js';
import { LAST_CALL_MS } from '../../rules/rounds.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { showBoard } from '../contests/board-message.js';
import { checkChannel } from '../contests/channel-trouble.js';
import { EarlierPosts, type Post } from '../contests/earlier-posts.js';
import type { Services } from '../interactions/context.js';
import { editAndUpload, postMessage } from '../messages/send-to-channel.js';
import { lastCallPost, roundBoard } from './board.js';
import { showRecord } from './record-post.js';
import { pausePost } from './repeat.js';
import { animationOf, resultPost, shownRun } from './result.js';

/** After this many failures in a row, a result stays without its picture. */
const MAX_PICTURE_TRIES = 8;

export function createRoundAnnouncer(client: Client, { db, log }: Services, job: RunJob): RoundAnnouncer {
  const earlier = new EarlierPosts(client, db);
  const postOnce = async (channelId: string, post: Post, nonce: string, dueAt: number): Promise<void> => {
    if (!(await earlier.ofUnique(channelId, post, nonce, dueAt))) await postMessage(client, channelId, post, nonce);
  };
  return {
    boardText: (state) => roundBoard(state).content,
    showBoard: (state, order) => showBoard(client, earlier, state.round, roundBoard(state), order),

    async postResult(result, { nonce, isRushed, wasTried }) {
      const { id, channel_id, ends_at } = result.round;
      const request = await shownRun(db, result);
      const post = resultPost(result, request);
      // Looking for an earlier post takes a request, and after an outage that would double those of a rush.
      const found = (wasTried || !isRushed) && (await earlier.ofUnique(channel_id, post, nonce, ends_at));
      if (found) return { id: found.id, isWhole: false };
      const files = isRushed
        ? undefined
        : await animationOf(request, job).catch((error: unknown) => {
            log.warn({ err: error, round: id }, 'A result goes ahead of its picture');
            return undefined;
          });
      const posted = await postMessage(client, channel_id, { ...post, files }, nonce);
      return { id: posted.id, isWhole: files !== undefined };
    },

    async finishResult(result, messageId) {
      const { id, channel_id, failure_count } = result.round;
      const request = await shownRun(db, result);
      try {
        const files = await animationOf(request, job);
        if (files.length > 0)
          await editAndUpload(client, channel_id, messageId, { ...resultPost(result, request), files });
      } catch (error) {
        if (failure_count < MAX_PICTURE_TRIES) throw error;
        log.warn({ err: error, round: id }, 'A result stays without its picture');
      }
    },

    postLastCall: (round, nonce) =>
      postOnce(round.channel_id, lastCallPost(round), nonce, round.ends_at - LAST_CALL_MS),
    postPause: (repeat, last, nonce) => postOnce(repeat.channel_id, pausePost(repeat, last), nonce, last.ends_at),
    showRecord: (repeat, post) => showRecord(client, db, repeat, post),
    checkChannel: (channelId) => checkChannel(client, channelId),
  };
}
