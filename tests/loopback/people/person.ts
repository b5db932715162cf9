import { ApplicationCommandType, ComponentType, InteractionType, PermissionsBitField } from 'discord.js';
import type { Attachment } from '../cdn.js';
import { snowflake } from '../ids.js';
import type { Exchange, InteractionRequest } from '../interaction.js';
import { buttonLabel, flatten, Message } from '../message.js';
import { messagePayload } from '../payloads.js';
import type { Services } from '../services.js';
import type { Component } from '../wire.js';
import { allows, bits, type Channel, DEFAULT_FILE_LIMIT, ORDINARY_RIGHTS, type User } from '../world.js';
import { closeOnPhone, reopenOnPhone, textAsShown } from './client.js';
import { commandInput, findCommand, type OptionValues } from './command-input.js';
import { checkAmount, type FieldValues, modalInput, pickOptions } from './modal-input.js';
import { findPlace, type PersonOptions } from './place.js';

export interface SayOptions {
  files?: Attachment[];
  replyTo?: Message;
  /** In a reply, whether it pings the author (on by default). Otherwise, puts the bot's mention first. */
  mention?: boolean;
}

/** Somebody in a channel, who can do what Discord's client would let them do and nothing else. */
export class Person {
  readonly #services: Services;
  readonly #options: PersonOptions;
  readonly #user: User;
  readonly #channel: Channel;

  constructor(services: Services, options: PersonOptions, user?: User) {
    const { users } = services.world;
    this.#services = services;
    this.#options = options;
    this.#user = user ?? { id: snowflake(), name: options.name ?? `user${users.size + 1}`, bot: options.bot ?? false };
    this.#user.closedForms ??= new Map();
    this.#user.nick = options.nick;
    this.#user.roleIds = options.roles?.map(({ id }) => id);
    users.set(this.#user.id, this.#user);
    this.#channel = findPlace(services, this.#user, options);
  }

  get id() {
    return this.#user.id;
  }

  get guildId() {
    return this.#channel.guildId;
  }

  get channelId() {
    return this.#channel.id;
  }

  /** The same person elsewhere, or with other rights. */
  with(changes: PersonOptions): Person {
    const moves = ['guild', 'channel', 'thread', 'dm', 'userInstalled', 'appPermissions'].some((key) => key in changes);
    const leaves = 'guild' in changes || 'channel' in changes;
    const place = moves
      ? { channel: undefined, ...(leaves && { dm: false }) }
      : { channel: this.channelId, thread: undefined };
    return new Person(this.#services, { ...this.#options, ...place, ...changes }, this.#user);
  }

  async slash(name: string, values: OptionValues = {}): Promise<Exchange> {
    return this.#interact({
      label: `/${name}`,
      type: InteractionType.ApplicationCommand,
      ...this.#typed(name, values),
    });
  }

  async autocomplete(name: string, values: OptionValues, focused: string): Promise<Exchange> {
    const type = InteractionType.ApplicationCommandAutocomplete;
    return this.#interact({ label: `autocomplete of /${name}`, type, ...this.#typed(name, values, focused) });
  }

  async messageCommand(name: string, message: Message): Promise<Exchange> {
    const { world } = this.#services;
    const { id, type } = this.#command(ApplicationCommandType.Message, name);
    const messages = { [message.id]: messagePayload(world, this.#see(message), world.privilegedIntents, true) };
    const data = { id, type, name, target_id: message.id, resolved: { messages } };
    return this.#interact({ label: `"${name}"`, type: InteractionType.ApplicationCommand, data }, message.channel);
  }

  async click(message: Message, label: string): Promise<Exchange> {
    const button = flatten(this.#see(message).components).find(
      (one) => one.type === ComponentType.Button && buttonLabel(one) === label,
    );
    if (!button) throw new Error(`No button "${label}" among: ${message.buttons.join(', ')}`);
    if (!button.custom_id) throw new Error(`Button "${label}" is a link`);
    return this.#use(message, button, `button "${label}"`);
  }

  async select(message: Message, valueOrLabel: string | string[]): Promise<Exchange> {
    const wanted = [valueOrLabel].flat();
    const selects = flatten(this.#see(message).components).filter((one) => one.type === ComponentType.StringSelect);
    const offers = (one: Component) =>
      one.options?.some(({ value, label }) => [value, label].includes(wanted[0] ?? ''));
    const select = selects.find(offers) ?? selects[0];
    if (!select) throw new Error('The message has no select');
    checkAmount(select, wanted.length, select.min_values, select.max_values);
    return this.#use(message, select, `select "${select.custom_id}"`, pickOptions(select, wanted));
  }

  async submit({ modal, source }: Exchange, values: FieldValues = {}): Promise<Exchange> {
    if (!modal) throw new Error('That interaction was not answered with a modal');
    const data = modalInput(modal, values);
    this.#user.closedForms.delete(modal.custom_id);
    const label = `modal "${modal.title}"`;
    return this.#interact({ label, type: InteractionType.ModalSubmit, data, source }, source?.channel);
  }

  /** Closes a form without sending it, on a phone. */
  close({ modal }: Exchange, typed: FieldValues = {}) {
    closeOnPhone(this.#user, modal, typed);
  }

  /** The message's text as this person's app shows it. */
  read(message: Message): string {
    return textAsShown(this.#see(message), this.#user);
  }

  say(text: string, { files = [], replyTo, mention }: SayOptions = {}): Message {
    const { world, messages } = this.#services;
    const content = mention && !replyTo ? `<@${world.bot.id}> ${text}` : text;
    const fields = {
      content,
      files,
      replyTo: replyTo && this.#see(replyTo),
      pingsReply: !!replyTo && mention !== false,
    };
    return messages.add(Object.assign(new Message(replyTo?.channel ?? this.#channel, this.#user), fields));
  }

  poll(question: string): Message {
    const poll = {
      question: { text: question },
      answers: [{ answer_id: 1, poll_media: { text: 'Yes' } }],
      layout_type: 1,
    };
    return this.#services.messages.add(Object.assign(new Message(this.#channel, this.#user), { poll }));
  }

  edit(message: Message, text: string) {
    if (this.#see(message).author !== this.#user) throw new Error('Only its author can edit a message');
    message.content = text;
    message.edits++;
    message.editedAt = new Date().toISOString();
    this.touch(message);
  }

  /** An update that changes no text, as when Discord adds a link preview. */
  touch(message: Message) {
    this.#services.messages.announce('MESSAGE_UPDATE', this.#see(message));
  }

  delete(message: Message) {
    this.#services.messages.delete(this.#see(message));
  }

  #see(message: Message): Message {
    const { guildId, recipient } = message.channel;
    if (message.deleted) throw new Error('The message is deleted');
    if (message.ephemeral && message.interaction?.user !== this.#user) {
      throw new Error('Only its owner sees an ephemeral message');
    }
    if (recipient ? recipient !== this.#user : guildId !== this.guildId) {
      throw new Error(`The message is in a place where ${this.#user.name} is not`);
    }
    return message;
  }

  #command(type: number, name: string) {
    return findCommand(this.#services.world, type, name, this.#channel, this.#options.userInstalled ?? false);
  }

  #typed(fullName: string, values: OptionValues, focused?: string) {
    const [name = '', ...path] = fullName.split(' ');
    const command = this.#command(ApplicationCommandType.ChatInput, name);
    return commandInput(this.#services.world, this.#channel, command, { path, values, focused });
  }

  #use(source: Message, { type, id, custom_id, disabled }: Component, label: string, values?: string[]) {
    if (disabled) throw new Error(`The ${label} is disabled`);
    const data = { component_type: type, id, custom_id, values };
    return this.#interact({ label, type: InteractionType.MessageComponent, data, source }, source.channel);
  }

  async #interact(
    request: Pick<InteractionRequest, 'label' | 'type' | 'data' | 'source' | 'focusedType'>,
    channel = this.#channel,
  ) {
    const { permissions, denied, appPermissions, attachmentSizeLimit, userInstalled, locale } = this.#options;
    const granted = (ORDINARY_RIGHTS | bits(permissions)) & ~bits(denied);
    const exchange = await this.#services.interactions.send({
      ...request,
      channel,
      user: this.#user,
      memberPermissions: allows(granted, 'Administrator') ? PermissionsBitField.All : granted,
      rights: {
        permissions: appPermissions ? bits(appPermissions) : channel.botPermissions,
        fileLimit: attachmentSizeLimit ?? DEFAULT_FILE_LIMIT,
      },
      userInstalled: userInstalled ?? (!channel.hasBot && !this.#options.commandsOnly),
      locale: locale ?? 'en-US',
    });
    if (exchange.modal) reopenOnPhone(this.#user, exchange.modal);
    return exchange;
  }
}
