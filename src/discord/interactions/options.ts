import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandIntegerOption,
  type APIApplicationCommandStringOption,
  type APIApplicationCommandSubcommandOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
} from 'discord.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Part } from '../../records/request.js';
import type { Context } from './context.js';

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

export function fileOption(name: string, description: string, required = false): Option {
  return { type: ApplicationCommandOptionType.Attachment, name, description, required };
}

export function subcommand(
  name: string,
  description: string,
  ...options: Option[]
): APIApplicationCommandSubcommandOption {
  return { type: ApplicationCommandOptionType.Subcommand, name, description, options };
}

export function languageOption(description = 'Worked out from the code if you leave it out'): Option {
  return textOption('language', description, {
    choices: Object.values(LANGUAGES).map(({ id, name }) => ({ name, value: id })),
  });
}

export const CODE_OPTION = textOption(
  'code',
  'The program or a code block; ; starts a new line. Leave it out for a multi-line form',
);
export const FILE_OPTION = fileOption('file', 'A text file with the program');
export const PRIVATE_OPTION = flagOption('private', 'Show the answer only to you');

/** What was given in `code` and `file`. Empty when neither was. */
export async function partsFromOptions({ options }: ChatInputCommandInteraction, context: Context): Promise<Part[]> {
  const code = options.getString('code');
  const file = options.getAttachment('file');
  return [...(code ? [{ text: code }] : []), ...(file ? [await context.download(file)] : [])];
}
