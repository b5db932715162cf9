import { InteractionResponseType as Callback, InteractionType, MessageFlags } from 'discord.js';
import { Refused } from '../errors.js';
import { type Exchange, type Interaction, ownersOf } from '../interaction.js';
import { Message, numbered } from '../message.js';
import type { Write } from '../message-store.js';
import { messagePayload } from '../payloads.js';
import { check } from '../rules/check.js';
import { checkChoices } from '../rules/commands.js';
import { checkModal } from '../rules/modal.js';
import type { Services } from '../services.js';
import type { CallbackBody, MessageBody } from '../wire.js';
import { allows } from '../world.js';
import { type Call, route } from './route.js';

const ACKNOWLEDGE_WITHIN_MS = 3000;
const TOKEN_LIFE_MS = 15 * 60_000;
const USER_INSTALL_FOLLOW_UPS = 5;

function allowedCallbacks({ type, source }: Interaction): number[] {
  if (type === InteractionType.ApplicationCommandAutocomplete) return [Callback.ApplicationCommandAutocompleteResult];
  return [
    Callback.ChannelMessageWithSource,
    Callback.DeferredChannelMessageWithSource,
    ...(source ? [Callback.DeferredMessageUpdate, Callback.UpdateMessage] : []),
    ...(type === InteractionType.ModalSubmit ? [] : [Callback.Modal]),
  ];
}

/** What a new message takes from the interaction that it answers. */
function replyFields(interaction: Interaction, body: MessageBody) {
  const { id, type, user, userInstalled, memberPermissions: rights } = interaction;
  const forced = userInstalled && !(allows(rights, 'UseExternalApps') && allows(rights, 'SendMessages'));
  return {
    flags: forced ? MessageFlags.Ephemeral : (body.flags ?? 0) & MessageFlags.Ephemeral,
    interaction: { id, type, user, owners: ownersOf(interaction) },
  };
}

function reply({ messages }: Services, interaction: Interaction, write: Write) {
  return messages.create(interaction.channel, write, interaction.rights, replyFields(interaction, write.body));
}

function alive(message: Message | undefined): Message {
  if (!message || message.deleted) throw new Refused('unknownMessage');
  return message;
}

/** Carries out a callback and gives the answer, or nothing if it only defers. */
function perform(
  services: Services,
  interaction: Interaction,
  call: Call<CallbackBody>,
): Partial<Exchange> | undefined {
  const { type, data = {} } = call.body;
  const write = { ...call, body: data };
  switch (type) {
    case Callback.ChannelMessageWithSource:
      interaction.original = reply(services, interaction, write);
      return { message: interaction.original };
    case Callback.UpdateMessage:
      interaction.original = services.messages.edit(alive(interaction.source), write, interaction.rights);
      return { message: interaction.original, updated: true };
    case Callback.DeferredChannelMessageWithSource: {
      check(!((data.flags ?? 0) & ~MessageFlags.Ephemeral), 'a defer takes no flag but ephemeral');
      const message = Object.assign(
        new Message(interaction.channel, services.world.bot),
        replyFields(interaction, data),
      );
      message.flags |= MessageFlags.Loading;
      interaction.original = services.messages.add(message);
      return undefined;
    }
    case Callback.DeferredMessageUpdate:
      interaction.original = interaction.source;
      return undefined;
    case Callback.Modal:
      checkModal(data);
      return { modal: { ...data, components: numbered(data.components) } };
    default:
      check(data.choices, 'an autocomplete result needs choices');
      checkChoices(data.choices, interaction.focusedType ?? 0);
      return { choices: data.choices };
  }
}

function acknowledge(services: Services, call: Call<CallbackBody>) {
  const { world } = services;
  const { type } = call.body;
  const [id, token] = call.params;
  const interaction = services.interactions.get(token);
  if (interaction?.id !== id) throw new Refused('unknownInteraction');
  if (interaction.callbackType) {
    throw Object.assign(new Refused('alreadyAcknowledged'), { excused: interaction.redeliveries-- > 0 });
  }
  const elapsed = world.now() - interaction.sentAt;
  if (elapsed > ACKNOWLEDGE_WITHIN_MS) throw new Refused('unknownInteraction', `${Math.round(elapsed)} ms is too late`);
  check(allowedCallbacks(interaction).includes(type), `callback type ${type} cannot answer ${interaction.label}`);

  const answer = perform(services, interaction, call);
  interaction.callbackType = type;
  Object.assign(interaction.exchange, { acknowledgedAfterMs: elapsed, deferred: !answer });
  if (answer) interaction.answer(answer);

  if (call.query.get('with_response') !== 'true') return undefined;
  const { original } = interaction;
  return {
    interaction: {
      id,
      type: interaction.type,
      response_message_id: original?.id,
      response_message_loading: original?.thinking,
      response_message_ephemeral: original?.ephemeral,
    },
    resource: { type, ...(original && { message: messagePayload(world, original) }) },
  };
}

function webhook({ world, interactions }: Services, [applicationId, token]: Call<unknown>['params']): Interaction {
  const interaction = interactions.get(token);
  if (applicationId !== world.bot.id) throw new Refused('unknownWebhook');
  if (!interaction) throw new Refused('invalidWebhookToken');
  if (!interaction.callbackType) throw new Refused('unknownWebhook', 'the interaction was not acknowledged');
  if (world.now() - interaction.sentAt > TOKEN_LIFE_MS) throw new Refused('invalidWebhookToken', 'expired');
  return interaction;
}

function ownMessage({ original, exchange }: Interaction, id: string): Message {
  return alive(id === '@original' ? original : [original, ...exchange.followUps].find((one) => one?.id === id));
}

function followUp(services: Services, interaction: Interaction, write: Write): Message {
  const { original, exchange, rights, userInstalled } = interaction;
  // The first follow-up after a defer takes the place of the "thinking" message, and so its visibility too.
  if (original?.thinking && !original.deleted) return services.messages.edit(original, write, rights);
  if (userInstalled && exchange.followUps.length >= USER_INSTALL_FOLLOW_UPS) throw new Refused('followUpCap');
  const message = reply(services, interaction, write);
  exchange.followUps.push(message);
  return message;
}

export const interactionRoutes = [
  route('POST /interactions/*/*/callback', acknowledge),
  route<MessageBody>('POST /webhooks/*/*', (services, call) => {
    const interaction = webhook(services, call.params);
    const message = followUp(services, interaction, call);
    interaction.answer({ message });
    return messagePayload(services.world, message);
  }),
  route('GET /webhooks/*/*/messages/*', (services, { params }) =>
    messagePayload(services.world, ownMessage(webhook(services, params), params[2])),
  ),
  route<MessageBody>('PATCH /webhooks/*/*/messages/*', (services, call) => {
    const interaction = webhook(services, call.params);
    const message = services.messages.edit(ownMessage(interaction, call.params[2]), call, interaction.rights);
    interaction.answer({ message });
    return messagePayload(services.world, message);
  }),
  route('DELETE /webhooks/*/*/messages/*', (services, { params }) => {
    services.messages.delete(ownMessage(webhook(services, params), params[2]));
  }),
];
