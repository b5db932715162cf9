import type {
  APIApplication,
  APIApplicationCommand,
  APIApplicationCommandOption,
  RESTPutAPIApplicationCommandsJSONBody,
} from 'discord.js';
import { ApplicationIntegrationType, OAuth2Scopes, REST, Routes } from 'discord.js';
import type { Settings } from '../../settings.js';
import type { Feature } from '../interactions/handlers.js';
import { explainStartFailure, NO_TOKEN } from './connection.js';
import { inviteLinks } from './invite.js';
import { commandDefinitions, isSameCommand, registeredCommands } from './registration.js';

/** One line of `runebox doctor`. */
export interface Finding {
  readonly topic: string;
  /** A note is worth knowing, and no failure. */
  readonly result: 'ok' | 'note' | 'failed';
  readonly text: string;
}

const PORTAL = 'in the developer portal';

function installFinding({
  integration_types_config: config,
  install_params,
  bot_require_code_grant,
}: APIApplication): Finding {
  const topic = 'Install settings';
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const scopes = (config?.[GuildInstall]?.oauth2_install_params ?? install_params)?.scopes;
  const failed = (text: string): Finding => ({ topic, result: 'failed', text });
  if (config && !config[GuildInstall])
    return failed(`Servers cannot add the app. Tick Guild Install on the Installation page ${PORTAL}.`);
  if (bot_require_code_grant)
    return failed(`The invite link will not work. Turn off Requires OAuth2 Code Grant on the Bot page ${PORTAL}.`);
  if (scopes && !scopes.includes(OAuth2Scopes.Bot)) {
    return failed(
      `Add App installs the commands without the bot, which then cannot post. Add the bot scope under Installation → Default Install Settings → Guild Install ${PORTAL}.`,
    );
  }
  if (config && !config[UserInstall])
    return {
      topic,
      result: 'note',
      text: `For servers only. Tick User Install on the Installation page ${PORTAL} to allow more.`,
    };
  return {
    topic,
    result: 'ok',
    text: scopes ? 'Add App installs the bot too.' : 'There is no Add App link, so use the invite link.',
  };
}

function endpointFinding({ interactions_endpoint_url }: APIApplication): Finding {
  const topic = 'Interactions Endpoint URL';
  if (!interactions_endpoint_url) return { topic, result: 'ok', text: 'None, so commands come through the gateway.' };
  const text = `One is set, so Discord sends commands there and not to the bot. Clear it on the General Information page ${PORTAL}.`;
  return { topic, result: 'failed', text };
}

/** The names of a command's subcommands and options, at every depth. */
function optionNames({ options = [] }: { name?: string; options?: readonly APIApplicationCommandOption[] }): string {
  return options.map((option) => `${option.name}(${optionNames(option)})`).join();
}

function commandsFinding(
  ours: RESTPutAPIApplicationCommandsJSONBody,
  registered: readonly APIApplicationCommand[],
): Finding {
  const topic = 'Commands';
  const twinOf = (command: (typeof ours)[number]): APIApplicationCommand | undefined =>
    registered.find((one) => isSameCommand(one, command));
  if (!ours.some(twinOf))
    return { topic, result: 'note', text: 'None is registered yet. The bot does that when it starts.' };
  const stale = ours.filter(
    (command) => !twinOf(command) || optionNames(twinOf(command) ?? {}) !== optionNames(command),
  );
  if (stale.length > 0) {
    const text = `Missing or out of date: ${stale.map(({ name }) => name).join(', ')}. Restart the bot, which registers them.`;
    return { topic, result: 'failed', text };
  }
  const others = registered.length - ours.length;
  return {
    topic,
    result: 'ok',
    text: `All ${ours.length} are registered${others > 0 ? `, beside ${others} not from Runebox` : ''}.`,
  };
}

/** Asks Discord how the application is set up. It changes nothing, and does not connect to the gateway. */
export async function examineApplication(
  { token, apiUrl, limits }: Settings,
  features: readonly Feature[],
): Promise<{ findings: Finding[]; invite?: string }> {
  if (!token) return { findings: [{ topic: 'Token', result: 'failed', text: NO_TOKEN }] };
  const rest = new REST({ ...(apiUrl && { api: apiUrl }), retries: 1, timeout: 10_000 }).setToken(
    token.replace(/^Bot\s+/i, ''),
  );
  let application: APIApplication;
  try {
    application = (await rest.get(Routes.currentApplication())) as APIApplication;
  } catch (error) {
    return { findings: [{ topic: 'Token', result: 'failed', text: explainStartFailure(error) }] };
  }
  const commands = await registeredCommands(rest, application.id).then(
    (registered) => commandsFinding(commandDefinitions(features, limits), registered),
    (error: unknown): Finding => ({ topic: 'Commands', result: 'failed', text: explainStartFailure(error) }),
  );
  const accepted: Finding = { topic: 'Token', result: 'ok', text: `Discord accepts it, for ${application.name}.` };
  return {
    findings: [accepted, installFinding(application), endpointFinding(application), commands],
    invite: inviteLinks(application.id).invite,
  };
}
