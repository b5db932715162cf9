import { type Client, RateLimitError, RESTJSONErrorCodes } from 'discord.js';
import type { BoardOrder, ShownBoard } from '../../contests/board-updates.js';
import type { Contest } from '../../store/contests.js';
import { hasCode } from '../messages/api-errors.js';
import { deleteMessage, editMessage, postMessage } from '../messages/send-to-channel.js';
import type { EarlierPosts, Post } from './earlier-posts.js';

/** Discord allows few edits of a message that is over an hour old. Rather than wait this long, the board is posted anew. */
const MAX_EDIT_WAIT_MS = 60_000;

async function editOrPost(
  client: Client,
  earlier: EarlierPosts,
  contest: Contest,
  post: Post,
  { nonce, isDeleted }: BoardOrder,
): Promise<string> {
  const { channel_id, board_message_id } = contest;
  const { content } = post;
  const edit = (id: string): Promise<boolean> =>
    editMessage(client, channel_id, id, post).catch(async (error: unknown) => {
      // An archived thread refuses edits, and a new post reopens it.
      if (hasCode(error, RESTJSONErrorCodes.InvalidActionOnArchivedThread)) return false;
      const isWornOut =
        error instanceof RateLimitError && error.sublimitTimeout > MAX_EDIT_WAIT_MS && id === board_message_id;
      if (!isWornOut) throw error;
      await deleteMessage(client, channel_id, id);
      return false;
    });
  if (board_message_id && !isDeleted && (await edit(board_message_id))) return board_message_id;
  const found = await earlier.ofBoard(contest, post, nonce);
  if (found && (found.content === content || (await edit(found.id)))) return found.id;
  const posted = await postMessage(client, channel_id, post, nonce);
  // A nonce that was used a moment ago gives back that earlier message, as it was.
  if (posted.content !== content) await edit(posted.id);
  return posted.id;
}

/** Edits the message that a contest keeps up to date, or posts it. */
export function showBoard(...board: Parameters<typeof editOrPost>): Promise<ShownBoard> {
  return editOrPost(...board).catch((error: unknown) => {
    if (error instanceof RateLimitError) return { retryAt: Date.now() + error.retryAfter };
    throw error;
  });
}
