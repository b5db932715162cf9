import type { Server } from 'node:http';
import { Cdn } from './cdn.js';
import { Gateway } from './gateway.js';
import { InteractionStore } from './interaction-store.js';
import { MessageStore } from './message-store.js';
import { GlobalLimit } from './rest/global-limit.js';
import { Uplink } from './rest/uplink.js';
import { type Options, World } from './world.js';

/** The parts of one server, wired together. */
export function createServices(server: Server, options: Options) {
  const world = new World(options);
  const cdn = new Cdn(world);
  const gateway = new Gateway(world, server);
  const messages = new MessageStore(world, gateway, cdn);
  const interactions = new InteractionStore(world, gateway);
  messages.onChange = (message) => interactions.messageChanged(message);
  return { world, cdn, gateway, messages, interactions, uplink: new Uplink(), globalLimit: new GlobalLimit() };
}

export type Services = ReturnType<typeof createServices>;
