import type { BaseInteraction } from 'discord.js';
import { isInChallenge } from '../../challenges/players.js';
import { within } from '../../common/within.js';
import type { Asker } from '../../contests/choose.js';
import { isPlaying } from '../../contests/teams.js';
import type { Services } from '../interactions/context.js';
import type { Privacy } from '../interactions/handlers.js';
import { askerIn } from '../interactions/person.js';

/** Whether a run in this place would show a player's code to their rivals. Undefined if that cannot be told. */
export async function wouldShowRivals({ db, timing }: Services, asker: Asker): Promise<boolean | undefined> {
  const check = async (now: number): Promise<boolean> =>
    (await isPlaying(db, { ...asker, named: undefined }, now)) || isInChallenge(db, asker, now);
  return within(timing.readWaitMs, check(Date.now())).catch(() => undefined);
}

/** The privacy of a run whose owner has not chosen one: private if rivals in a contest could see it. */
export async function defaultPrivacy(interaction: BaseInteraction, services: Services): Promise<Privacy> {
  const isRisky = await wouldShowRivals(services, askerIn(interaction));
  if (isRisky === undefined) return '🔒 Private, as I could not check whether you are playing in a contest.';
  return isRisky && '🔒 Private while you play in a contest or challenge. `private:False` shows a run.';
}
