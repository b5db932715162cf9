import type { Client } from 'discord.js';
import { grouped } from '../../common/words.js';
import { LANGUAGES } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import { digest } from '../../store/ids.js';
import { type Names, namesIn } from '../../store/names.js';
import type { RecordPost } from '../../store/record-posts.js';
import type { Repeat } from '../../store/repeats.js';
import type { Database } from '../../store/schema.js';
import { explainFailedPost } from '../contests/channel-trouble.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { plain } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { editMessage, postMessage } from '../messages/send-to-channel.js';
import { showButton } from '../puzzles/buttons.js';
import { PLAY } from '../puzzles/round-task.js';

function recordReply(post: RecordPost, names: Names): Reply {
  const { board, title, language, user_id, size, old_user_id, old_size } = post;
  const puzzle = builtInPuzzles().find(({ id }) => id === board);
  const by = (id: string): string => `, by ${personText(id, names.get(id))}`;
  const holder = old_user_id === user_id ? ', their own' : old_user_id ? by(old_user_id) : '';
  return {
    content: `🏅 A new record for **${plain(title)}** in ${LANGUAGES[language].name}: **size ${grouped(size)}**${by(user_id)}. The old one was ${grouped(old_size)}${holder}.`,
    rows: [row(puzzle ? showButton('Beat it', { puzzle }, { language }) : button('Beat it', customId(PLAY, board)))],
  };
}

export async function showRecord(
  client: Client,
  db: Database,
  { guild_id, channel_id }: Repeat,
  post: RecordPost,
): Promise<string | null> {
  const { id, message_id, user_id, old_user_id } = post;
  const reply = recordReply(post, await namesIn(db, guild_id, [user_id, old_user_id ?? user_id]));
  try {
    if (message_id && (await editMessage(client, channel_id, message_id, reply))) return message_id;
    const posted = await postMessage(client, channel_id, reply, digest(id, message_id));
    // A nonce that was used a moment ago gives back that earlier message, as it was.
    if (posted.content !== reply.content) await editMessage(client, channel_id, posted.id, reply);
    return posted.id;
  } catch (error) {
    if (explainFailedPost(error).kind === 'refused') return null;
    throw error;
  }
}
