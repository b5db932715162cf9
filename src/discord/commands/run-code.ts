import type { MessageContextMenuCommandInteraction } from 'discord.js';
import type { Context } from '../interactions/context.js';
import { type Answer, privately } from '../messages/reply.js';
import { runPost } from '../posts.js';

/** The message command. Discord hands over the target's text even without the Message Content intent. */
export const runCode = {
  name: 'Run code',
  async execute({ targetMessage }: MessageContextMenuCommandInteraction, context: Context): Promise<Answer> {
    const messages = [targetMessage, ...targetMessage.messageSnapshots.values()];
    const post = {
      authorId: targetMessage.author.id,
      texts: messages.map(({ content }) => content),
      uploads: messages.flatMap(({ attachments }) => [...attachments.values()]),
    };
    return (
      (await runPost(post, context))?.reply ??
      privately('I found no program in that message. /help shows what I can run.')
    );
  },
};
