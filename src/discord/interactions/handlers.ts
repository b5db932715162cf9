import type {
  ApplicationCommandOptionChoiceData,
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  Client,
  MessageComponentInteraction,
  MessageContextMenuCommandInteraction,
  ModalSubmitInteraction,
  RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import type { Limits } from '../../jobs/limits.js';
import type { Answer } from '../messages/reply.js';
import type { Context, Services } from './context.js';

/** Whether an answer is private. A string means that it is, and is shown to say why. */
export type Privacy = boolean | string;

export interface Command {
  readonly name: string;
  /** True for a command that needs the bot to be in the server. */
  readonly inServersOnly?: boolean;
  define(limits: Limits): Omit<RESTPostAPIChatInputApplicationCommandsJSONBody, 'name'>;
  /** By default the `private` option decides. */
  isPrivate?(interaction: ChatInputCommandInteraction, services: Services): Privacy | Promise<Privacy>;
  execute(interaction: ChatInputCommandInteraction, context: Context): Promise<Answer>;
  suggest?(interaction: AutocompleteInteraction, context: Context): Promise<ApplicationCommandOptionChoiceData[]>;
}

/** Handles the buttons and menus whose custom id starts with `name`. */
export interface Click {
  readonly name: string;
  execute(interaction: MessageComponentInteraction, args: readonly string[], context: Context): Promise<Answer>;
}

/** Handles the modals whose custom id starts with `name`. */
export interface Form {
  readonly name: string;
  isPrivate?(
    interaction: ModalSubmitInteraction,
    services: Services,
    args: readonly string[],
  ): Privacy | Promise<Privacy>;
  execute(interaction: ModalSubmitInteraction, args: readonly string[], context: Context): Promise<Answer>;
}

/** An entry in a message's Apps menu. */
export interface MessageCommand {
  readonly name: string;
  isPrivate?(interaction: MessageContextMenuCommandInteraction, services: Services): Privacy | Promise<Privacy>;
  execute(interaction: MessageContextMenuCommandInteraction, context: Context): Promise<Answer>;
}

/** Registers the work that an event has started, so that the bot can wait for it when it stops. */
export type Track = (work: Promise<void>) => void;

/** All that one folder adds to the bot. */
export interface Feature {
  readonly commands?: readonly Command[];
  readonly messageCommands?: readonly MessageCommand[];
  readonly clicks?: readonly Click[];
  readonly forms?: readonly Form[];
  /** Subscribes to gateway events, before logging in. */
  listen?(client: Client, services: Services, track: Track): void;
  /** Starts work in the background, once logged in. Returns what stops it. */
  start?(client: Client<true>, services: Services): () => Promise<void>;
}
