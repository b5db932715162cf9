import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandIntegerOption,
  type APIApplicationCommandStringOption,
  type APIApplicationCommandSubcommandOption,
  ApplicationCommandOptionType,
} from 'discord.js';

type Option = APIApplicationCommandBasicOption;

export function textOption(
  name: string,
  description: string,
  more: Partial<APIApplicationCommandStringOption> = {},
): Option {
  return { type: ApplicationCommandOptionType.String, name, description, ...more } as Option;
}

export function integerOption(
  name: string,
  description: string,
  more: Partial<APIApplicationCommandIntegerOption> = {},
): Option {
  return { type: ApplicationCommandOptionType.Integer, name, description, ...more } as Option;
}

export function flagOption(name: string, description: string): Option {
  return { type: ApplicationCommandOptionType.Boolean, name, description };
}

export function fileOption(name: string, description: string): Option {
  return { type: ApplicationCommandOptionType.Attachment, name, description, required: false };
}

export function subcommand(
  name: string,
  description: string,
  ...options: Option[]
): APIApplicationCommandSubcommandOption {
  return { type: ApplicationCommandOptionType.Subcommand, name, description, options };
}

export const PRIVATE_OPTION = flagOption('private', 'Show the answer only to you');
