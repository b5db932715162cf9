import { reject } from '../../common/problem.js';
import { counted } from '../../common/words.js';
import type { ContestTarget } from '../../contests/phase.js';
import { removeMember, removeTeam } from '../../contests/removal.js';
import { findTeam } from '../../store/teams.js';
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

export async function teamRemovalReply(target: ContestTarget, name: string, bar: boolean | undefined): Promise<Reply> {
  const team = await removeTeam(target, name, bar);
  if (team.lifted > 0)
    return {
      content: `Lifted the bar on ${counted(team.lifted, 'person', 'people')} of ${plain(team.name)}, who may join a team again.`,
    };
  return {
    content: `Removed the team ${plain(team.name)}${bar ? ', and barred its members' : ''}.`,
    rows: [row(bar && button('Lift the bar', customId(liftTeamBarButton.name, target.contestId, team.id)))],
  };
}

export const liftTeamBarButton = contestClick('lift-bar', 'organiser', async ({ contest, args: [id], context }) => {
  const team =
    (await findTeam(context.db, contest.id, 'id', id)) ?? reject('unknown-team', 'That team is no longer there.');
  return { update: await teamRemovalReply(targetOf(contest, context), team.name, false) };
});
