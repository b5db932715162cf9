import type { AutocompleteInteraction } from 'discord.js';
import { contestLabel } from '../../contests/choose.js';
import { contestsOf } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import { textOption } from '../interactions/options.js';
import { matching } from '../interactions/suggestions.js';

export const CONTEST_OPTION = textOption('contest', "Which contest; this channel's, or your own, if you leave it out", {
  autocomplete: true,
});

export async function suggestContests(
  { guildId, options }: AutocompleteInteraction,
  { db }: Context,
): Promise<{ name: string; value: string }[]> {
  const contests = guildId === null ? [] : await contestsOf(db, guildId);
  return matching(
    contests.map((contest) => ({ name: contestLabel(contest), value: contest.id })),
    options.getFocused(),
  );
}
