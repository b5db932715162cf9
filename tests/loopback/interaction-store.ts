import { InteractionResponseType } from 'discord.js';
import type { Gateway } from './gateway.js';
import {
  type Exchange,
  type Interaction,
  type InteractionRequest,
  interactionPayload,
  newCredentials,
} from './interaction.js';
import type { Message } from './message.js';
import { Recent } from './recent.js';
import type { World } from './world.js';

/** Sends interactions and keeps them, by token, for the routes that answer them. */
export class InteractionStore {
  readonly #world: World;
  readonly #gateway: Gateway;
  readonly #waiting = new Map<string, Interaction>();
  readonly #finished: Recent<Interaction>;

  constructor(world: World, gateway: Gateway) {
    this.#world = world;
    this.#gateway = gateway;
    this.#finished = new Recent(world.capacity);
  }

  get(token: string): Interaction | undefined {
    return this.#waiting.get(token) ?? this.#finished.get(token);
  }

  /** A deferred update is answered by any change to its message, whichever route made it. */
  messageChanged(message: Message) {
    for (const interaction of this.#waiting.values()) {
      if (interaction.callbackType !== InteractionResponseType.DeferredMessageUpdate) continue;
      if (interaction.source === message) interaction.answer({ message, updated: true });
    }
  }

  send(request: InteractionRequest): Promise<Exchange> {
    const world = this.#world;
    const { id, token } = newCredentials();
    return new Promise((resolve, reject) => {
      const deliver = () => {
        const taken = this.#gateway.dispatch('INTERACTION_CREATE', request.channel.guildId, 0, () => payload);
        if (!taken) throw new Error(`No gateway session can take ${request.label}: is the bot running?`);
      };
      const finish = () => {
        cancel();
        this.#finished.set(token, interaction);
        this.#waiting.delete(token);
      };
      const exchange: Exchange = {
        id,
        source: request.source,
        followUps: [],
        deferred: false,
        updated: false,
        acknowledgedAfterMs: Number.NaN,
        answeredAfterMs: Number.NaN,
        redeliver() {
          interaction.redeliveries++;
          deliver();
        },
      };
      const interaction: Interaction = {
        ...request,
        id,
        token,
        exchange,
        sentAt: world.now(),
        redeliveries: 0,
        answer: (result) => {
          if (!this.#waiting.has(token)) return;
          finish();
          resolve(Object.assign(exchange, result, { answeredAfterMs: world.now() - interaction.sentAt }));
        },
      };
      const payload = interactionPayload(world, interaction);
      deliver();
      this.#waiting.set(token, interaction);
      const cancel = world.journal.deadline(
        () => `an answer to ${request.label}, which was ${exchange.deferred ? 'deferred' : 'never acknowledged'}`,
        (error) => {
          finish();
          reject(error);
        },
      );
    });
  }
}
