import { type Client, DiscordAPIError } from 'discord.js';
import type { RoundAnnouncer } from '../../challenges/posts.js';
import { grouped } from '../../common/words.js';
import { LANGUAGES } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { digest } from '../../store/ids.js';
import type { RecordPost } from '../../store/record-posts.js';
import type { Database } from '../../store/schema.js';
import { showBoard } from '../contests/board-message.js';
import { EarlierPosts } from '../contests/earlier-posts.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { editMessage, postMessage } from '../messages/send-to-channel.js';
import { showButton } from '../puzzles/buttons.js';
import { PLAY } from '../puzzles/round-task.js';
import { roundBoard } from './board.js';
import { pausePost } from './repeat.js';
import { resultPost } from './result.js';

export function createRoundAnnouncer(client: Client, db: Database, job: RunJob): RoundAnnouncer {
  const earlier = new EarlierPosts(client, db);
  return {
    boardText: (state) => roundBoard(state).content,
    showBoard: (state, nonce) => showBoard(client, earlier, state.round, roundBoard(state), nonce),
    async announce(state, news, nonce) {
      const { channel_id, ends_at } = state.round;
      const post = news === 'pause' ? pausePost(state) : await resultPost(state, news !== 'result', db, job);
      if (!(await earlier.ofUnique(channel_id, post, nonce, ends_at)))
        await postMessage(client, channel_id, post, nonce);
    },
  };
}

function recordReply({ board, title, language, user_id, size, old_user_id, old_size }: RecordPost): Reply {
  const puzzle = builtInPuzzles().find(({ id }) => id === board);
  const holder = old_user_id === user_id ? ', their own' : old_user_id ? `, by <@${old_user_id}>` : '';
  return {
    content: `🏅 A new record for **${plain(title)}** in ${LANGUAGES[language].name}: **size ${grouped(size)}**, by <@${user_id}>. The old one was ${grouped(old_size)}${holder}.`,
    rows: [row(puzzle ? showButton('Beat it', { puzzle }, { language }) : button('Beat it', customId(PLAY, board)))],
  };
}

/** Returns the message's id, or null if Discord refuses it, which would not change by trying again. */
export async function showRecord(client: Client, channelId: string, post: RecordPost): Promise<string | null> {
  const { id, message_id } = post;
  const reply = recordReply(post);
  try {
    if (message_id && (await editMessage(client, channelId, message_id, reply))) return message_id;
    const posted = await postMessage(client, channelId, reply, digest(id, message_id));
    // A nonce that was used a moment ago gives back that earlier message, as it was.
    if (posted.content !== reply.content) await editMessage(client, channelId, posted.id, reply);
    return posted.id;
  } catch (error) {
    if (error instanceof DiscordAPIError) return null;
    throw error;
  }
}
