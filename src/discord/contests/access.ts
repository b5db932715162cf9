import { type BaseInteraction, PermissionFlagsBits } from 'discord.js';
import { reject } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import type { ContestTarget } from '../../contests/phase.js';
import { type Contest, contestsOf, currentContest } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import { matching } from '../interactions/suggestions.js';

export function requireGuild({ guildId }: BaseInteraction): string {
  return guildId ?? reject('no-server', 'Contests are held in servers.');
}

/** A server can hand a command to anybody, and a button outlives its owner's rights, so this is checked every time. */
export function isOrganiser({ memberPermissions }: BaseInteraction): boolean {
  return memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false;
}

export function requireOrganiser(interaction: BaseInteraction): void {
  if (!isOrganiser(interaction))
    reject('not-an-organiser', 'Only people with the Manage Server permission can organise contests.');
}

const MAX_LISTED = 200;

/** The server's current contest or, if one is named, that one of its contests. */
export async function requireContest(
  interaction: BaseInteraction,
  { db }: Context,
  named?: string | null,
): Promise<Contest> {
  const guildId = requireGuild(interaction);
  if (!named) {
    return (
      (await currentContest(db, guildId)) ??
      reject('no-contest', 'This server has no contest.', undefined, 'An organiser makes one with /contest create.')
    );
  }
  const found = (await contestsOf(db, guildId, MAX_LISTED)).find(({ id, name, number }) =>
    [id, name, `${number}. ${name}`].includes(named),
  );
  return found ?? reject('no-contest', `This server has no contest ${quoted(named)}.`);
}

export async function suggestContests(
  interaction: BaseInteraction,
  typed: string,
  { db }: Context,
): Promise<{ name: string; value: string }[]> {
  const contests = await contestsOf(db, requireGuild(interaction), MAX_LISTED);
  return matching(
    contests.map(({ id, name, number }) => ({ name: `${number}. ${name}`, value: id })),
    typed,
  );
}

export function targetOf({ id }: Contest, { db, arrivedAt }: Context): ContestTarget {
  return { db, contestId: id, now: arrivedAt };
}
