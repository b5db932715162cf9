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
import { runCode } from '../commands/run-code.js';
import { COMMANDS } from '../handlers.js';
import type { Services } from '../interactions/context.js';

const SERVER_INSTALL = {
  integration_types: [ApplicationIntegrationType.GuildInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
};

const SERVERS_ONLY = { ...SERVER_INSTALL, contexts: [InteractionContextType.Guild] };

const ANY_INSTALL = {
  integration_types: [...SERVER_INSTALL.integration_types, ApplicationIntegrationType.UserInstall],
  contexts: [...SERVER_INSTALL.contexts, InteractionContextType.PrivateChannel],
};

function definitions(limits: Limits, install: typeof ANY_INSTALL): RESTPutAPIApplicationCommandsJSONBody {
  return [
    ...COMMANDS.map((command) => ({
      name: command.name,
      ...(command.inServersOnly ? SERVERS_ONLY : install),
      ...command.define(limits),
    })),
    { type: ApplicationCommandType.Message, name: runCode.name, ...install },
  ];
}

export async function registerCommands(client: Client<true>, { settings, log }: Services): Promise<void> {
  const put = (install: typeof ANY_INSTALL): Promise<unknown> =>
    client.rest.put(Routes.applicationCommands(client.application.id), { body: definitions(settings.limits, install) });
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
