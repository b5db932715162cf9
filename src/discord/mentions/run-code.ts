import type { MessageCommand } from '../interactions/handlers.js';
import { row } from '../messages/components.js';
import { privately } from '../messages/reply.js';
import { startButton } from '../programs/learning-buttons.js';
import { defaultPrivacy } from '../programs/privacy.js';
import { runMessage } from './chat-message.js';

/** Discord hands over the target's text even without the Message Content intent. */
export const runCode: MessageCommand = {
  name: 'Run code',
  isPrivate: defaultPrivacy,
  async execute({ targetMessage }, context) {
    const messages = [targetMessage, ...targetMessage.messageSnapshots.values()];
    const message = {
      id: targetMessage.id,
      authorId: targetMessage.author.id,
      texts: messages.map(({ content }) => content),
      uploads: messages.flatMap(({ attachments }) => [...attachments.values()]),
    };
    const nothing = {
      ...privately('I found no program in that message. Start shows how to write one.'),
      rows: [row(startButton())],
    };
    return (await runMessage(message, context))?.reply ?? nothing;
  },
};
