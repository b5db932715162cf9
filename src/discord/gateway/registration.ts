import { isDeepStrictEqual } from 'node:util';
import type { APIApplicationCommand, REST } from 'discord.js';
import {
  ApplicationCommandType,
  ApplicationIntegrationType,
  type Client,
  InteractionContextType,
  RESTJSONErrorCodes,
  type RESTPutAPIApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import type { Limits } from '../../jobs/limits.js';
import type { Services } from '../interactions/context.js';
import type { Feature } from '../interactions/handlers.js';
import { hasCode } from '../messages/api-errors.js';

const SERVER_INSTALL = {
  integration_types: [ApplicationIntegrationType.GuildInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
};

const SERVERS_ONLY = { ...SERVER_INSTALL, contexts: [InteractionContextType.Guild] };

const ANY_INSTALL = {
  integration_types: [...SERVER_INSTALL.integration_types, ApplicationIntegrationType.UserInstall],
  contexts: [...SERVER_INSTALL.contexts, InteractionContextType.PrivateChannel],
};

export function commandDefinitions(
  features: readonly Feature[],
  limits: Limits,
  install = ANY_INSTALL,
): RESTPutAPIApplicationCommandsJSONBody {
  return [
    ...features
      .flatMap(({ commands = [] }) => commands)
      .map((command) => ({
        name: command.name,
        ...(command.inServersOnly ? SERVERS_ONLY : install),
        ...command.define(limits),
      })),
    ...features
      .flatMap(({ messageCommands = [] }) => messageCommands)
      .map(({ name }) => ({ type: ApplicationCommandType.Message as const, name, ...install })),
  ];
}

export function isSameCommand(one: { name: string; type?: number }, other: { name: string; type?: number }): boolean {
  const { ChatInput } = ApplicationCommandType;
  return one.name === other.name && (one.type ?? ChatInput) === (other.type ?? ChatInput);
}

export async function registeredCommands(rest: REST, applicationId: string): Promise<APIApplicationCommand[]> {
  const query = new URLSearchParams({ with_localizations: 'true' });
  return (await rest.get(Routes.applicationCommands(applicationId), { query })) as APIApplicationCommand[];
}

const ADDED_KEYS = ['id', 'application_id', 'version', 'dm_permission', 'default_permission'];

/** A command without Discord's additions and defaults, for comparing. An unknown field only costs a registration. */
function essenceOf(command: object): unknown {
  const isDefault = (value: unknown): boolean =>
    value === null || value === false || value === '' || (Array.isArray(value) && value.length === 0);
  const text = JSON.stringify({ type: ApplicationCommandType.ChatInput, ...command }, (key, value) =>
    ADDED_KEYS.includes(key) || isDefault(value) ? undefined : value,
  );
  return JSON.parse(text);
}

/**
 * Registers the commands, unless Discord has them as they are. A registration replaces every command, so others, such
 * as an Activity's entry point, are sent back unchanged.
 */
export async function registerCommands(
  { rest, application }: Client<true>,
  { settings, log }: Services,
  features: readonly Feature[],
): Promise<void> {
  const registered = await registeredCommands(rest, application.id);
  const known = registered.map(essenceOf);
  const put = async (install: typeof ANY_INSTALL): Promise<void> => {
    const ours = commandDefinitions(features, settings.limits, install);
    if (ours.map(essenceOf).every((command) => known.some((one) => isDeepStrictEqual(one, command)))) return;
    const others = registered.filter((command) => !ours.some((one) => isSameCommand(one, command)));
    await rest.put(Routes.applicationCommands(application.id), { body: [...ours, ...others] });
  };
  try {
    await put(ANY_INSTALL);
  } catch (error) {
    if (!hasCode(error, RESTJSONErrorCodes.InvalidFormBodyOrContentType)) throw error;
    await put(SERVER_INSTALL);
    log.warn('Commands were registered for servers only. Turn on User Install in the developer portal to allow more.');
  }
}
