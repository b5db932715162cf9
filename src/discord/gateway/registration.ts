import {
  ApplicationCommandType,
  ApplicationIntegrationType,
  type Client,
  DiscordAPIError,
  InteractionContextType,
  OAuth2Scopes,
  PermissionFlagsBits,
  RESTJSONErrorCodes,
  type RESTPutAPIApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import type { Limits } from '../../sandbox/limits.js';
import type { Services } from '../interactions/context.js';
import type { Feature } from '../interactions/handlers.js';

const SERVER_INSTALL = {
  integration_types: [ApplicationIntegrationType.GuildInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
};

const SERVERS_ONLY = { ...SERVER_INSTALL, contexts: [InteractionContextType.Guild] };

const ANY_INSTALL = {
  integration_types: [...SERVER_INSTALL.integration_types, ApplicationIntegrationType.UserInstall],
  contexts: [...SERVER_INSTALL.contexts, InteractionContextType.PrivateChannel],
};

function definitions(
  features: readonly Feature[],
  limits: Limits,
  install: typeof ANY_INSTALL,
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

export async function registerCommands(
  client: Client<true>,
  { settings, log }: Services,
  features: readonly Feature[],
): Promise<void> {
  const put = (install: typeof ANY_INSTALL): Promise<unknown> =>
    client.rest.put(Routes.applicationCommands(client.application.id), {
      body: definitions(features, settings.limits, install),
    });
  try {
    await put(ANY_INSTALL);
  } catch (error) {
    if (!(error instanceof DiscordAPIError) || error.code !== RESTJSONErrorCodes.InvalidFormBodyOrContentType)
      throw error;
    await put(SERVER_INSTALL);
    log.warn('Commands were registered for servers only. Turn on User Install in the developer portal to allow more.');
  }
}

export function inviteLinks(client: Client<true>): { invite: string; userInstall: string } {
  const { ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles, ReadMessageHistory } = PermissionFlagsBits;
  const permissions = [ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles, ReadMessageHistory];
  const commandsOnly = client.generateInvite({ scopes: [OAuth2Scopes.ApplicationsCommands] });
  return {
    invite: client.generateInvite({ scopes: [OAuth2Scopes.Bot, OAuth2Scopes.ApplicationsCommands], permissions }),
    userInstall: `${commandsOnly}&integration_type=${ApplicationIntegrationType.UserInstall}`,
  };
}
