import { ApplicationCommandType as Kind, Locale, ApplicationCommandOptionType as Option } from 'discord.js';
import type { Choice, Command, CommandOption, Localized } from '../wire.js';
import { check, length, list, sum, text, unique, within } from './check.js';

const NAME = /^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u;
const LOCALES: string[] = Object.values(Locale);
const WITH_CHOICES = [Option.String, Option.Integer, Option.Number];

export const isSubcommand = ({ type }: CommandOption) => type === Option.Subcommand || type === Option.SubcommandGroup;

/** Checks a text and its translations, and gives the longest length, which is what counts towards the 8000. */
function translated(
  value: string | undefined,
  others: Localized | undefined,
  field: string,
  max: number,
  name = false,
) {
  for (const locale of Object.keys(others ?? {})) check(LOCALES.includes(locale), `${locale} is not a locale`);
  const all = [value, ...Object.values(others ?? {}).filter((one) => one !== null)];
  for (const one of all) {
    text(one, field, 1, max);
    check(!name || (one && NAME.test(one) && one === one.toLowerCase()), `${field} "${one}" is not a valid name`);
  }
  return Math.max(...all.map(length));
}

/** Serves registered choices and autocomplete suggestions alike. */
export function checkChoices(choices: Choice[] | undefined, optionType: number): number {
  const sizes = list(choices, 'choices', 0, 25).map(({ name, name_localizations, value }) => {
    if (optionType === Option.String) text(value, 'choice value', 1, 100);
    else if (optionType === Option.Integer) check(Number.isSafeInteger(value), 'choice value must be an integer');
    else check(typeof value === 'number', 'choice value must be a number');
    return translated(name, name_localizations, 'choice name', 100) + length(String(value));
  });
  return sum(sizes);
}

function checkOption(option: CommandOption): number {
  const { type, choices, autocomplete } = option;
  within(type, 'option type', 1, 11);
  check(!(autocomplete && choices?.length), 'autocomplete excludes choices');
  check(WITH_CHOICES.includes(type) || !(autocomplete || choices?.length), `option type ${type} takes no choices`);
  within(option.max_length ?? 6000, 'max_length', 1, 6000);
  within(option.min_length ?? 0, 'min_length', 0, option.max_length ?? 6000);
  for (const child of option.options ?? []) {
    const fits = type === Option.SubcommandGroup ? child.type === Option.Subcommand : !isSubcommand(child);
    check(isSubcommand(option) && fits, `${child.name} cannot be nested in ${option.name}`);
  }
  return checkNode(option) + checkChoices(choices, type);
}

function checkNode(node: CommandOption): number {
  const options = list(node.options, 'options', 0, 25);
  check(options.every(isSubcommand) || !options.some(isSubcommand), 'subcommands cannot be mixed with other options');
  check(
    options.every((option, index) => !option.required || index === 0 || options[index - 1]?.required),
    'required options must come first',
  );
  for (const locale of ['', ...LOCALES]) {
    unique(
      options.map((option) => option.name_localizations?.[locale] ?? option.name),
      'option name',
    );
  }
  return (
    translated(node.name, node.name_localizations, 'name', 32, true) +
    translated(node.description, node.description_localizations, 'description', 100) +
    sum(options.map(checkOption))
  );
}

function checkCommand(command: Command) {
  within(command.type, 'command type', 1, 4);
  if (command.type === Kind.ChatInput || command.type === Kind.PrimaryEntryPoint) {
    within(checkNode(command), `size of /${command.name}`, 0, 8000);
  } else {
    translated(command.name, command.name_localizations, 'name', 32);
    check(!command.description && !command.options?.length, 'a context menu has no description or options');
  }
  for (const type of command.integration_types ?? []) within(type, 'integration type', 0, 1);
  for (const context of command.contexts ?? []) within(context, 'context', 0, 2);
  check(/^\d+$/.test(command.default_member_permissions ?? '0'), 'default_member_permissions must be a bitfield');
}

export function checkCommands(commands: Command[]) {
  for (const command of commands) checkCommand(command);
  for (const kind of [Kind.ChatInput, Kind.User, Kind.Message]) {
    const names = commands.filter(({ type }) => type === kind).map(({ name }) => name);
    unique(list(names, `${Kind[kind]} commands`, 0, kind === Kind.ChatInput ? 100 : 15), 'command name');
  }
}
