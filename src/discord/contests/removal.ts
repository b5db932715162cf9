import type { ContestTarget } from '../../contests/phase.js';
import { removeMember } from '../../contests/teams.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { contestClick, targetOf } from './access.js';

export async function removalReply(target: ContestTarget, userId: string, bar: boolean | undefined): Promise<Reply> {
  const team = await removeMember(target, userId, bar);
  const toggle = customId(barButton.name, target.contestId, userId, Number(!bar));
  return {
    content: lines(
      team && `Removed <@${userId}> from ${plain(team.name)}, which keeps its score and has a new code.`,
      `<@${userId}> ${bar ? 'is barred from this contest' : 'may join a team again'}.`,
    ),
    rows: [row(bar ? button('Lift the bar', toggle) : button('Bar from the contest', toggle, { style: 'danger' }))],
  };
}

export const barButton = contestClick('bar', 'organiser', async ({ contest, args: [userId, bar], context }) => ({
  update: await removalReply(targetOf(contest, context), userId, bar === '1'),
}));
