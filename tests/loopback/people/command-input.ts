// What Discord's client does with a typed command. It throws where the client would not let a person send it.
import { ApplicationCommandOptionType as Option } from 'discord.js';
import type { Attachment } from '../cdn.js';
import { contextOf } from '../interaction.js';
import { attachmentPayload, channelPayload, memberPayload, rolePayload, userPayload } from '../payloads.js';
import { length } from '../rules/check.js';
import { isSubcommand } from '../rules/commands.js';
import type { Command, CommandOption } from '../wire.js';
import type { Channel, World } from '../world.js';

/** A user option takes a person or an id; a channel option takes an id; a role option a role or an id. */
export type OptionValue = string | number | boolean | Attachment | { id: string };
export type OptionValues = Record<string, OptionValue | undefined>;

type Resolved = Record<string, Record<string, unknown>>;

export function findCommand(world: World, type: number, name: string, channel: Channel, userInstalled: boolean) {
  const command = world.commands.find((one) => one.type === type && one.name === name);
  if (!command) throw new Error(`No command "${name}" among: ${world.commands.map((one) => one.name).join(', ')}`);
  const installed = (command.integration_types ?? [0]).includes(userInstalled ? 1 : 0);
  if (!installed || command.contexts?.includes(contextOf(channel)) === false) {
    throw new Error(`"${name}" is not offered here: see its integration_types and contexts`);
  }
  return command;
}

function fits(option: CommandOption, value: OptionValue): boolean {
  const between = (size: number, min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY) =>
    size >= min && size <= max;
  if (option.choices?.length) return option.choices.some((choice) => choice.value === value);
  if (option.type === Option.Boolean) return typeof value === 'boolean';
  if (option.type === Option.String) {
    return typeof value === 'string' && between(length(value), option.min_length ?? 1, option.max_length ?? 6000);
  }
  if (option.type === Option.Integer && !Number.isSafeInteger(value)) return false;
  return typeof value === 'number' && between(value, option.min_value, option.max_value);
}

function encode(world: World, channel: Channel, option: CommandOption, value: OptionValue, resolved: Resolved) {
  const id = typeof value === 'object' ? value.id : String(value);
  const resolve = (kind: string, payload: unknown) => {
    resolved[kind] = { ...resolved[kind], [id]: payload };
    return id;
  };
  const user = world.users.get(id);
  const target = world.channels.get(id);
  if (option.type === Option.Attachment) {
    if (typeof value === 'object' && 'data' in value) return resolve('attachments', attachmentPayload(value));
  } else if (option.type === Option.User || option.type === Option.Mentionable) {
    if (user && channel.guildId) resolve('members', memberPayload());
    if (user) return resolve('users', userPayload(user));
  } else if (option.type === Option.Role) {
    const role = id === channel.guildId ? { id, name: '@everyone' } : world.roles.get(id);
    if (role) return resolve('roles', rolePayload(role));
  } else if (option.type === Option.Channel) {
    if (target) return resolve('channels', channelPayload(world, target));
  } else if (fits(option, value)) {
    return value;
  }
  throw new Error(`Option "${option.name}" (${Option[option.type]}) does not take ${id.slice(0, 80)}`);
}

/** `path` holds the subcommand names. With `focused`, this is an autocomplete, so the input may be unfinished. */
export function commandInput(
  world: World,
  channel: Channel,
  command: Command,
  { path, values, focused }: { path: string[]; values: OptionValues; focused?: string },
) {
  const resolved: Resolved = {};
  let focusedType: number | undefined;

  function descend(node: CommandOption, [next, ...rest]: string[]): object[] {
    const declared = node.options ?? [];
    if (next !== undefined || declared.some(isSubcommand)) {
      const child = declared.find((one) => isSubcommand(one) && one.name === next);
      if (!child) throw new Error(`"${node.name}" has no subcommand "${next ?? ''}"`);
      return [{ type: child.type, name: child.name, options: descend(child, rest) }];
    }
    const missing = declared.find((one) => one.required && values[one.name] === undefined);
    if (missing && !focused) throw new Error(`Option "${missing.name}" is required`);
    const given = focused ? { ...values, [focused]: values[focused] ?? '' } : values;
    return Object.entries(given).flatMap(([name, value]): object[] => {
      if (value === undefined) return [];
      const option = declared.find((one) => one.name === name);
      if (!option) throw new Error(`"${node.name}" has no option "${name}"`);
      const { type } = option;
      if (name !== focused) return [{ type, name, value: encode(world, channel, option, value, resolved) }];
      if (!option.autocomplete) throw new Error(`Option "${name}" has no autocomplete`);
      focusedType = type;
      return [{ type, name, value: String(value), focused: true }];
    });
  }

  const options = descend(command, path);
  return { data: { id: command.id, name: command.name, type: command.type, options, resolved }, focusedType };
}
