import type { BaseInteraction } from 'discord.js';
import type { Person } from '../../contests/teams.js';

/** Who started an interaction, under the name that the server shows for them. */
export function personIn({ user, member }: BaseInteraction): Person {
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  return { id: user.id, name: nickname ?? user.displayName };
}
