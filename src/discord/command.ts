import type {
  ApplicationCommandOptionChoiceData,
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  MessageComponentInteraction,
  ModalSubmitInteraction,
  RESTPostAPIChatInputApplicationCommandsJSONBody,
} from 'discord.js';
import type { Limits } from '../sandbox/limits.js';
import type { Context } from './context.js';
import type { Answer } from './reply.js';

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

/** A custom id is a handler's name and its arguments. Nothing else is kept, so it works after a restart. */
export function customId(name: string, ...args: readonly (string | number)[]): string {
  return [name, ...args].join(':');
}

export function parseCustomId(id: string): { name: string; args: string[] } {
  const [name, ...args] = id.split(':');
  return { name, args };
}
