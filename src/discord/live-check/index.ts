import { GatewayDispatchEvents } from 'discord.js';
import type { Feature } from '../interactions/handlers.js';
import { editMessage } from '../messages/send-to-channel.js';
import { FORMS_MESSAGE, isWaiting, removeClick, sampleClick, sampleForm } from './forms.js';

/** The running bot's part in `runebox doctor --live`. */
export const liveCheck: Feature = {
  clicks: [sampleClick, removeClick],
  forms: [sampleForm],
  listen(client, _, track) {
    // The doctor may be on another machine. This edit is how it learns that a bot is there to answer the buttons.
    client.ws.on(GatewayDispatchEvents.MessageCreate, (message) => {
      if (message.author.id === client.user?.id && isWaiting(message))
        track(editMessage(client, message.channel_id, message.id, FORMS_MESSAGE).then(() => undefined));
    });
  },
};
