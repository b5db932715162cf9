import type { BaseInteraction } from 'discord.js';
import { within } from '../../common/within.js';
import { isPlaying } from '../../contests/teams.js';
import type { Services } from '../interactions/context.js';
import type { Privacy } from '../interactions/handlers.js';

/** A reply must not wait on a database that is away. */
const CHECK_WITHIN_MS = 400;

/** Whether a run in this place would show a contestant's code to their rivals. Undefined if that cannot be told. */
export async function wouldShowRivals(
  { db }: Services,
  guildId: string | null | undefined,
  userId: string,
): Promise<boolean | undefined> {
  if (!guildId) return false;
  return within(CHECK_WITHIN_MS, isPlaying(db, guildId, userId, Date.now())).catch(() => undefined);
}

/** For a run whose owner has not said whether it is private. */
export async function defaultPrivacy({ guildId, user }: BaseInteraction, services: Services): Promise<Privacy> {
  const isRisky = await wouldShowRivals(services, guildId, user.id);
  if (isRisky === undefined) return '🔒 Private, as I could not check whether you are playing in a contest.';
  return isRisky && '🔒 Private while you play in a contest. `private:False` shows a run.';
}
