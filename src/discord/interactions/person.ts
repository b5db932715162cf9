import { type BaseInteraction, type MessageComponentInteraction, PermissionFlagsBits } from 'discord.js';
import type { Asker } from '../../contests/choose.js';
import type { Person } from '../../contests/teams.js';
import type { Context } from './context.js';
import { withParent } from './threads.js';

function rolesIn({ member }: BaseInteraction): string[] {
  if (!member) return [];
  return Array.isArray(member.roles) ? member.roles : [...member.roles.cache.keys()];
}

/** Who started an interaction, under the name that the server shows for them. */
export function personIn(interaction: BaseInteraction): Person {
  const { user, member } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  return { id: user.id, name: nickname ?? user.displayName, roleIds: rolesIn(interaction) };
}

/** Whether a person has Manage Server. Check on every use: a server can open a command to all, and buttons last. */
export function isOrganiser({ memberPermissions }: BaseInteraction): boolean {
  return memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false;
}

/** @param id the contest that a button names; without it, the command's `contest` option is used */
export function askerIn(interaction: BaseInteraction, { choice }: Pick<Context, 'choice'> = {}, id?: string): Asker {
  const { guildId, channelId, client, user } = interaction;
  const option =
    interaction.isChatInputCommand() || interaction.isAutocomplete() ? interaction.options.getString('contest') : null;
  return {
    guildId,
    channelIds: channelId === null ? [] : withParent(client, channelId),
    userId: user.id,
    isOrganiser: isOrganiser(interaction),
    roleIds: rolesIn(interaction),
    named: choice ?? (id || option || undefined),
    isPicked: Boolean(choice ?? id),
  };
}

/** Whether the clicked message answers this person's own command, and so may change under their hands. */
export function isOwnMessage({ message }: MessageComponentInteraction, { isPrivate, userId }: Context): boolean {
  return isPrivate || message.interactionMetadata?.user.id === userId;
}
