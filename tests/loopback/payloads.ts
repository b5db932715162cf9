// The server's state in the shapes that Discord sends.
import { ChannelType, MessageType, OverwriteType } from 'discord.js';
import type { Attachment } from './cdn.js';
import type { Message } from './message.js';
import { type Channel, type Guild, isClosedToBot, ORDINARY_RIGHTS, type User, type World } from './world.js';

const JOINED = '2024-01-01T00:00:00.000Z';

export const userPayload = ({ id, name, bot }: User) => ({
  id,
  username: name,
  global_name: bot ? null : name,
  discriminator: '0',
  avatar: null,
  ...(bot && { bot }),
});

export const memberPayload = () => ({ roles: [], joined_at: JOINED, nick: null, deaf: false, mute: false, flags: 0 });

export const applicationPayload = ({ bot, application }: World) => ({
  id: bot.id,
  name: bot.name,
  flags: 0,
  bot_public: true,
  ...application,
});

export const attachmentPayload = (file: Attachment) => ({
  id: file.id,
  filename: file.name,
  size: file.declaredSize ?? file.data.length,
  url: file.url,
  proxy_url: file.url,
  content_type: file.contentType ?? undefined,
  description: file.description,
});

export function channelPayload(world: World, channel: Channel) {
  const { id, name, guildId, recipient, botPermissions, thread } = channel;
  if (recipient) return { id, type: ChannelType.DM, last_message_id: null, recipients: [userPayload(recipient)] };
  if (thread) {
    const type = thread.private ? ChannelType.PrivateThread : ChannelType.PublicThread;
    const thread_metadata = {
      archived: false,
      locked: Boolean(thread.locked),
      auto_archive_duration: 60,
      archive_timestamp: JOINED,
    };
    return { id, type, guild_id: guildId, parent_id: thread.parentId, name, thread_metadata };
  }
  const overwrite = {
    id: world.bot.id,
    type: OverwriteType.Member,
    allow: String(botPermissions & ~ORDINARY_RIGHTS),
    deny: String(ORDINARY_RIGHTS & ~botPermissions),
  };
  return { id, type: ChannelType.GuildText, guild_id: guildId, name, position: 0, permission_overwrites: [overwrite] };
}

export function rolePayload({ id, name }: { id: string; name: string }) {
  const colors = { primary_color: 0, secondary_color: null, tertiary_color: null };
  return { id, name, permissions: '0', position: 1, colors, flags: 0 };
}

export function guildPayload(world: World, { id, roleId }: Guild) {
  const colors = { primary_color: 0, secondary_color: null, tertiary_color: null };
  return {
    id,
    name: `Guild ${id}`,
    owner_id: '1',
    unavailable: false,
    joined_at: JOINED,
    member_count: 1,
    preferred_locale: 'en-US',
    features: [],
    emojis: [],
    stickers: [],
    threads: [...world.channels.values()]
      .filter((one) => one.guildId === id && one.thread && !one.thread.unheard && !isClosedToBot(one))
      .map((one) => channelPayload(world, one)),
    roles: [
      { id, name: '@everyone', permissions: String(ORDINARY_RIGHTS), position: 0, colors, flags: 0 },
      {
        id: roleId,
        name: world.bot.name,
        permissions: '0',
        position: 1,
        colors,
        flags: 0,
        managed: true,
        tags: { bot_id: world.bot.id },
      },
      ...[...world.roles.values()].filter(({ guildId }) => guildId === id).map(rolePayload),
    ],
    members: [{ ...memberPayload(), user: userPayload(world.bot) }],
    channels: [...world.channels.values()]
      .filter((one) => one.guildId === id && !one.thread)
      .map((one) => channelPayload(world, one)),
  };
}

function mentionsInText(world: World, message: Message): User[] {
  // The bot's own text pings nobody: see the house rule on allowed_mentions.
  if (message.author === world.bot) return [];
  const ids = [...message.content.matchAll(/<@!?(\d+)>/g)].map(([, id = '']) => id);
  return ids.flatMap((id) => (id === world.bot.id ? world.bot : (world.users.get(id) ?? [])));
}

/** Whether the bot may read a message without the Message Content intent. */
function isExempt(world: World, message: Message): boolean {
  const { author, channel, replyTo, pingsReply } = message;
  if (author === world.bot || (channel.recipient && channel.hasBot)) return true;
  if (mentionsInText(world, message).includes(world.bot)) return true;
  if (world.readsRoleMentions && message.content.includes('<@&')) return true;
  return pingsReply && replyTo?.author === world.bot && !replyTo.interaction;
}

function messageFields(world: World, message: Message, hasContent: boolean) {
  const { channel, replyTo, interaction } = message;
  const readable = hasContent || isExempt(world, message);
  const mentions = new Set(mentionsInText(world, message));
  if (replyTo && message.pingsReply) mentions.add(replyTo.author);
  return {
    id: message.id,
    type: replyTo ? MessageType.Reply : MessageType.Default,
    channel_id: channel.id,
    author: userPayload(message.author),
    content: readable ? message.content : '',
    embeds: readable ? message.embeds : [],
    components: readable ? message.components : [],
    attachments: readable ? message.files.map(attachmentPayload) : [],
    mentions: [...mentions].map(userPayload),
    mention_roles: [...message.content.matchAll(/<@&(\d+)>/g)].map(([, id]) => id),
    poll: readable ? message.poll : undefined,
    mention_everyone: false,
    pinned: false,
    tts: false,
    flags: message.flags,
    nonce: message.nonce,
    timestamp: message.createdAt,
    edited_timestamp: message.editedAt,
    ...(replyTo && {
      message_reference: { type: 0, message_id: replyTo.id, channel_id: channel.id, guild_id: channel.guildId },
    }),
    ...(interaction && {
      webhook_id: world.bot.id,
      application_id: world.bot.id,
      interaction_metadata: {
        id: interaction.id,
        type: interaction.type,
        user: userPayload(interaction.user),
        authorizing_integration_owners: interaction.owners,
      },
    }),
  };
}

/** `isTarget` is for the target of a message command, which is readable although the message it replies to is not. */
export function messagePayload(world: World, message: Message, hasContent = false, isTarget = false) {
  const { replyTo } = message;
  return {
    ...messageFields(world, message, hasContent || isTarget),
    ...(replyTo && { referenced_message: replyTo.deleted ? null : messageFields(world, replyTo, hasContent) }),
  };
}
