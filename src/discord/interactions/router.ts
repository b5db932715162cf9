import { type AutocompleteInteraction, type Interaction, MessageFlags, type RepliableInteraction } from 'discord.js';
import { within } from '../../common/within.js';
import { shortened } from '../../common/words.js';
import { type Answer, privately } from '../messages/reply.js';
import { type Context, createContext, type Services } from './context.js';
import { parseCustomId } from './custom-id.js';
import { failureReply } from './failures.js';
import type { Feature } from './handlers.js';
import { sendAnswer, uploadLimitsOf } from './send-answer.js';

/** Suggestions cannot be deferred, so slow ones are given up. */
const SUGGEST_WITHIN_MS = 2000;

interface Route {
  readonly name: string;
  readonly isPrivate: boolean;
  execute(context: Context): Promise<Answer>;
}

const UNKNOWN: Route = {
  name: 'unknown',
  isPrivate: true,
  execute: async () => privately('I do not know that command or button.'),
};

type HandlerKind = 'commands' | 'messageCommands' | 'clicks' | 'forms';

function findHandler<Kind extends HandlerKind>(
  features: readonly Feature[],
  kind: Kind,
  name: string,
): NonNullable<Feature[Kind]>[number] | undefined {
  return features
    .flatMap<NonNullable<Feature[Kind]>[number]>((feature) => feature[kind] ?? [])
    .find((handler) => handler.name === name);
}

function findRoute(interaction: RepliableInteraction, features: readonly Feature[]): Route | undefined {
  if (interaction.isChatInputCommand()) {
    const command = findHandler(features, 'commands', interaction.commandName);
    const isPrivate = command?.isPrivate?.(interaction) ?? interaction.options.getBoolean('private') ?? false;
    return command && { name: command.name, isPrivate, execute: (context) => command.execute(interaction, context) };
  }
  if (interaction.isMessageContextMenuCommand()) {
    const command = findHandler(features, 'messageCommands', interaction.commandName);
    return (
      command && { name: command.name, isPrivate: false, execute: (context) => command.execute(interaction, context) }
    );
  }
  if (!('customId' in interaction)) return undefined;

  const { name, args } = parseCustomId(interaction.customId);
  // Whatever grows out of a private message is private too.
  const isOnPrivate = interaction.message?.flags.has(MessageFlags.Ephemeral) ?? false;
  if (interaction.isModalSubmit()) {
    const form = findHandler(features, 'forms', name);
    const isPrivate = isOnPrivate || (form?.isPrivate?.(args) ?? false);
    return form && { name: `${name} form`, isPrivate, execute: (context) => form.execute(interaction, args, context) };
  }
  const click = findHandler(features, 'clicks', name);
  return (
    click && {
      name: `${name} button`,
      isPrivate: isOnPrivate,
      execute: (context) => click.execute(interaction, args, context),
    }
  );
}

export async function handleInteraction(
  interaction: Interaction,
  services: Services,
  features: readonly Feature[],
): Promise<void> {
  if (interaction.isAutocomplete()) return suggest(interaction, services, features);
  const route = findRoute(interaction, features) ?? UNKNOWN;
  const execute = async (): Promise<Answer> =>
    route.execute(createContext(services, interaction.user.id, route.isPrivate, uploadLimitsOf(interaction)));
  const delivered = services.metrics.timeAnswer(route.name);
  await sendAnswer(
    interaction,
    route.isPrivate,
    execute().catch((error) => failureReply(error, services.log)),
  );
  delivered();
}

async function suggest(
  interaction: AutocompleteInteraction,
  services: Services,
  features: readonly Feature[],
): Promise<void> {
  const context = createContext(services, interaction.user.id, true);
  const suggesting = findHandler(features, 'commands', interaction.commandName)
    ?.suggest?.(interaction, context)
    .catch((error: unknown) => services.log.warn({ err: error }, 'Autocomplete failed'));
  const choices = suggesting && (await within(SUGGEST_WITHIN_MS, suggesting));
  await interaction.respond(
    (choices ?? []).slice(0, 25).map(({ name, value }) => ({ name: shortened(name, 100), value })),
  );
}
