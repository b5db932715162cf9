import { reject } from '../common/problem.js';
import type { Asker } from '../contests/choose.js';
import { type ContestTarget, change } from '../contests/phase.js';
import { addMember, type Person, teamToSubmitFor } from '../contests/teams.js';
import { ROUND_PUZZLE } from '../formats/challenge.js';
import { rulesOf } from '../rules/rounds.js';
import { roundsEndingAfter } from '../store/challenges.js';
import { checkNotForgotten } from '../store/erasures.js';
import type { Database } from '../store/schema.js';
import { countUsed } from '../store/submissions.js';
import { findMember, updateTeam } from '../store/teams.js';

export const SIDES = [
  { name: 'Red', mark: '🔴' },
  { name: 'Blue', mark: '🔵' },
  { name: 'Green', mark: '🟢' },
  { name: 'Yellow', mark: '🟡' },
] as const;

/** Makes a person a player. They may change sides until they have submitted. */
export function joinRound(target: ContestTarget, person: Person, side?: number): Promise<void> {
  return change(target, ['running'], async (trx, round) => {
    await checkNotForgotten(trx, person.id, target.now);
    const player = await teamToSubmitFor(trx, round, person);
    const hasSubmitted =
      (await countUsed(trx, { contest_id: round.id, team_id: player.id, puzzle_id: ROUND_PUZZLE })) > 0;
    if (side !== undefined && side !== player.side) {
      if (player.side !== null && hasSubmitted)
        reject('side-fixed', `You have submitted for ${SIDES[player.side].name}, so you stay on that side.`);
      await updateTeam(trx, player.id, { side });
    }
    await addMember(trx, player, person, hasSubmitted);
  });
}

/**
 * Whether a person's run could give a solution away: they have joined a round that is running in the server, or are
 * in the channel of one that hides onlookers' runs.
 */
export async function isInChallenge(
  db: Database,
  { guildId, channelIds, userId }: Asker,
  now: number,
): Promise<boolean> {
  for (const { id, channel_id, challenge } of guildId === null ? [] : await roundsEndingAfter(db, guildId, now)) {
    if (rulesOf(challenge).hidesOnlookersRuns && channelIds.includes(channel_id)) return true;
    if (await findMember(db, id, userId)) return true;
  }
  return false;
}
