import { GatewayDispatchEvents } from 'discord.js';
import type { Feature } from '../interactions/handlers.js';
import { Mentions } from './mentions.js';
import { runCode } from './run-code.js';

/** Code that arrives in a chat message, not in a command. */
export const mentions: Feature = {
  messageCommands: [runCode],
  listen(client, services, track) {
    const listener = new Mentions(client, services);
    client.ws.on(GatewayDispatchEvents.MessageCreate, (message) => track(listener.created(message)));
    client.ws.on(GatewayDispatchEvents.MessageUpdate, (message) => track(listener.updated(message)));
    client.ws.on(GatewayDispatchEvents.MessageDelete, ({ channel_id, id }) => track(listener.deleted(channel_id, id)));
    client.ws.on(GatewayDispatchEvents.MessageDeleteBulk, ({ channel_id, ids }) => {
      for (const id of ids) track(listener.deleted(channel_id, id));
    });
  },
};
