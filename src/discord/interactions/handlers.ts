import type {
  ApplicationCommandOptionChoiceData,
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  MessageComponentInteraction,
  ModalSubmitInteraction,
  RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import type { Limits } from '../../sandbox/limits.js';
import type { Answer } from '../messages/reply.js';
import type { Context } from './context.js';

export interface Command {
  readonly name: string;
  /** For a command that needs the bot to be in the server. */
  readonly inServersOnly?: boolean;
  define(limits: Limits): Omit<RESTPostAPIChatInputApplicationCommandsJSONBody, 'name'>;
  /** By default the `private` option decides. */
  isPrivate?(interaction: ChatInputCommandInteraction): boolean;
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
  isPrivate?(args: readonly string[]): boolean;
  execute(interaction: ModalSubmitInteraction, args: readonly string[], context: Context): Promise<Answer>;
}
