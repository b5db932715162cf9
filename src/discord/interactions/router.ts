import type { AutocompleteInteraction, Interaction, RepliableInteraction } from 'discord.js';
import { ChoiceError, ProblemError } from '../../common/problem.js';
import { within } from '../../common/within.js';
import { shortened } from '../../common/words.js';
import { footnote, lines } from '../messages/markdown.js';
import { type Answer, privately } from '../messages/reply.js';
import { choiceClick, choiceMenuReply } from './choices.js';
import { type Context, createContext, type Services } from './context.js';
import { parseCustomId } from './custom-id.js';
import { failureReply } from './failures.js';
import type { Feature, Privacy } from './handlers.js';
import { isOnPrivateMessage, sendAnswer, uploadLimitsOf } from './send-answer.js';

/** Suggestions cannot be deferred, so slow ones are given up. */
const SUGGEST_WITHIN_MS = 2000;

interface Route {
  readonly name: string;
  isPrivate(services: Services): Privacy | Promise<Privacy> | undefined;
  execute(context: Context): Promise<Answer>;
}

const UNKNOWN: Route = {
  name: 'unknown',
  isPrivate: () => true,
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
    return (
      command && {
        name: command.name,
        isPrivate: (services) =>
          command.isPrivate?.(interaction, services) ?? interaction.options.getBoolean('private') ?? false,
        execute: (context) => command.execute(interaction, context),
      }
    );
  }
  if (interaction.isMessageContextMenuCommand()) {
    const command = findHandler(features, 'messageCommands', interaction.commandName);
    return (
      command && {
        name: command.name,
        isPrivate: (services) => command.isPrivate?.(interaction, services),
        execute: (context) => command.execute(interaction, context),
      }
    );
  }
  if (!('customId' in interaction)) return undefined;

  const { name, args } = parseCustomId(interaction.customId);
  // Whatever grows out of a private message is private too.
  const isOnPrivate = isOnPrivateMessage(interaction);
  if (interaction.isModalSubmit()) {
    const form = findHandler(features, 'forms', name);
    return (
      form && {
        name: `${name} form`,
        isPrivate: (services) => isOnPrivate || form.isPrivate?.(interaction, services, args),
        execute: (context) => form.execute(interaction, args, context),
      }
    );
  }
  const click = findHandler([{ clicks: [choiceClick] }, ...features], 'clicks', name);
  return (
    click && {
      name: `${name} button`,
      isPrivate: () => isOnPrivate,
      execute: (context) => click.execute(interaction, args, context),
    }
  );
}

/** Adds the note that says why an answer is private. An update becomes a new message, as the clicked one is public. */
function withNote(answer: Answer, note: Privacy): Answer {
  if (typeof note !== 'string') return answer;
  if ('update' in answer) return withNote(answer.update, note);
  return 'content' in answer ? { ...answer, content: lines(answer.content, footnote(note)) } : answer;
}

export async function handleInteraction(
  interaction: Interaction,
  services: Services,
  features: readonly Feature[],
): Promise<void> {
  if (interaction.isAutocomplete()) return suggest(interaction, services, features);
  const arrivedAt = Date.now();
  const route = findRoute(interaction, features) ?? UNKNOWN;
  const delivered = services.metrics.timeAnswer(route.name);
  const privacy = (await route.isPrivate(services)) ?? false;
  const context = createContext(
    services,
    interaction.user.id,
    privacy !== false,
    uploadLimitsOf(interaction),
    arrivedAt,
  );
  const execute = async (): Promise<Answer> => withNote(await route.execute(context), privacy);
  await sendAnswer(
    interaction,
    context,
    execute().catch((error) =>
      error instanceof ChoiceError ? choiceMenuReply(error, route.execute) : failureReply(error, services.log),
    ),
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
    .catch((error: unknown) => {
      if (!(error instanceof ProblemError)) services.log.warn({ err: error }, 'Autocomplete failed');
    });
  const choices = suggesting && (await within(SUGGEST_WITHIN_MS, suggesting));
  await interaction.respond(
    (choices ?? []).slice(0, 25).map(({ name, value }) => ({ name: shortened(name, 100), value })),
  );
}
