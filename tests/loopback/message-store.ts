import { GatewayIntentBits, MessageFlags } from 'discord.js';
import type { Attachment, Cdn } from './cdn.js';
import { Refused } from './errors.js';
import type { Gateway } from './gateway.js';
import { Message, numbered } from './message.js';
import { channelPayload, memberPayload, messagePayload } from './payloads.js';
import { Recent } from './recent.js';
import { check } from './rules/check.js';
import { brokenHouseRules, checkDraft, checkRequest, type Rights } from './rules/message.js';
import type { MessageBody, Upload } from './wire.js';
import { type Channel, isClosedToBot, type World } from './world.js';

/** A request of the bot's that creates or edits a message. */
export interface Write {
  where: string;
  body: MessageBody;
  uploads: Upload[];
}

type PlannedFile = Attachment | (Upload & { description?: string });

const SETTABLE_FLAGS = MessageFlags.SuppressEmbeds | MessageFlags.SuppressNotifications | MessageFlags.IsComponentsV2;
const LASTING_FLAGS = MessageFlags.Ephemeral | MessageFlags.IsComponentsV2;

/** With `attachments`, an edit keeps exactly what is listed; without it, uploads are appended. */
function planFiles(old: Attachment[], { body, uploads }: Write, isNew: boolean): PlannedFile[] {
  if (body.attachments === undefined) return [...old, ...uploads];
  const listed = (body.attachments ?? []).map(({ id, filename, description }) => {
    const file = old.find((one) => one.id === id) ?? uploads.find((one) => one.index === String(id));
    check(file, `attachment ${id} is neither on the message nor uploaded`);
    return { ...file, name: filename ?? file.name, ...(typeof description === 'string' && { description }) };
  });
  if (!isNew) return listed;
  return [...listed, ...uploads.filter(({ index }) => !body.attachments?.some(({ id }) => String(id) === index))];
}

/** Holds the messages, applies the bot's writes to them and tells the gateway. */
export class MessageStore {
  readonly live: Recent<Message>;
  /** Called after an edit by the bot, or a deletion. */
  onChange: (message: Message) => void = () => {};
  readonly #world: World;
  readonly #gateway: Gateway;
  readonly #cdn: Cdn;

  constructor(world: World, gateway: Gateway, cdn: Cdn) {
    this.#world = world;
    this.#gateway = gateway;
    this.#cdn = cdn;
    this.live = new Recent(world.capacity);
  }

  add(message: Message): Message {
    this.live.set(message.id, message);
    const { channel, content } = message;
    const invites = channel.hasBot && isClosedToBot(channel) && content.includes(`<@${this.#world.bot.id}>`);
    if (invites) channel.thread.hasBotJoined = true;
    this.announce('MESSAGE_CREATE', message);
    // Discord promises no order, so the thread comes in the harder one: after the mention that let the bot in.
    if (invites) {
      const payload = () => channelPayload(this.#world, channel);
      this.#gateway.dispatch('THREAD_CREATE', channel.guildId, GatewayIntentBits.Guilds, payload);
    }
    return message;
  }

  create(channel: Channel, write: Write, rights: Rights, fields: Partial<Message> = {}): Message {
    const message = Object.assign(new Message(channel, this.#world.bot), fields);
    this.#apply(message, write, rights, true);
    return this.add(message);
  }

  edit(message: Message, write: Write, rights: Rights): Message {
    const wasThinking = message.thinking;
    this.#apply(message, write, rights, false);
    if (!wasThinking) message.edits++;
    message.editedAt = new Date().toISOString();
    this.live.set(message.id, message);
    this.announce('MESSAGE_UPDATE', message);
    this.onChange(message);
    return message;
  }

  delete(message: Message) {
    message.deleted = true;
    this.live.delete(message.id);
    this.announce('MESSAGE_DELETE', message);
    this.onChange(message);
  }

  announce(type: 'MESSAGE_CREATE' | 'MESSAGE_UPDATE' | 'MESSAGE_DELETE', message: Message) {
    const { id, guildId, hasBot } = message.channel;
    if (hasBot && !message.ephemeral && !isClosedToBot(message.channel)) {
      const intent = guildId ? GatewayIntentBits.GuildMessages : GatewayIntentBits.DirectMessages;
      this.#gateway.dispatch(type, guildId, intent, (hasContent) =>
        type === 'MESSAGE_DELETE'
          ? { id: message.id, channel_id: id, guild_id: guildId }
          : {
              ...messagePayload(this.#world, message, hasContent),
              channel_type: channelPayload(this.#world, message.channel).type,
              ...(guildId && { guild_id: guildId, member: memberPayload() }),
            },
      );
    }
    this.#world.journal.changed();
  }

  /** Checks the whole outcome before changing anything, so that a refused edit leaves the message as it was. */
  #apply(message: Message, write: Write, rights: Rights, isNew: boolean) {
    const { body, where } = write;
    checkRequest(body, write.uploads, rights);
    const guild = [...this.#world.guilds, this.#world.foreignGuild].find(({ id }) => id === message.channel.guildId);
    if (write.uploads.length > 0 && guild?.uploadsLimited)
      throw Object.assign(new Refused('uploadsLimited'), { excused: true });
    if (guild?.blockedWords?.test(body.content ?? '')) throw Object.assign(new Refused('autoMod'), { excused: true });
    const draft = {
      content: body.content === undefined ? message.content : (body.content ?? '').trim(),
      embeds: body.embeds === undefined ? message.embeds : (body.embeds ?? []),
      components: body.components === undefined ? message.components : (body.components ?? []),
      files: planFiles(message.files, write, isNew),
      flags: (message.flags & LASTING_FLAGS) | ((body.flags ?? message.flags) & SETTABLE_FLAGS),
    };
    checkDraft(draft);
    for (const reason of brokenHouseRules(body, draft)) {
      this.#world.journal.refusals.push({ where, code: 'house rule', reason });
    }
    const files = draft.files.map((file) =>
      'id' in file ? file : Object.assign(this.#cdn.add(file.name, file.data), { description: file.description }),
    );
    for (const old of message.files) if (!files.some(({ id }) => id === old.id)) this.#cdn.remove(old);
    Object.assign(message, draft, { files, components: numbered(draft.components) });
  }
}
