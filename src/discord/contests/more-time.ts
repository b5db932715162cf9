import { attempt } from '../../common/problem.js';
import { extend, giveExtraTime, type MoreTime, takeBackExtraTime, type Whose } from '../../contests/deadlines.js';
import { isTimeUp, phaseOf } from '../../contests/phase.js';
import { parseDeadline, parseDuration } from '../../contests/times.js';
import type { Contest } from '../../store/contests.js';
import type { Team } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { fieldValue, modal, textField } from '../interactions/forms.js';
import type { Form } from '../interactions/handlers.js';
import { type Button, button, row } from '../messages/components.js';
import { lines, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { timing } from '../puzzles/timing.js';
import { contestClick, contestIn, naming, requireOrganiser, targetOf } from './access.js';
import { WAITS_FOR_EXTRA_TIME } from './notices.js';

/** Extends or reopens the contest or, with `whose`, gives one team more time. */
export async function moreTimeReply(
  contest: Contest,
  more: MoreTime,
  whose: Whose | undefined,
  context: Context,
): Promise<Reply> {
  const target = targetOf(contest, context);
  const wasPublished =
    contest.published_at !== null &&
    '⚠️ Solutions have been posted in its channel, where they can be copied. Delete those posts, if that matters.';
  if (!whose) {
    const reopened = isTimeUp(contest, target.now) ? 'Reopened for everybody. ' : '';
    return { content: lines(reopened + timing(await extend(target, more), target.now), wasPublished) };
  }
  const team = await giveExtraTime(target, whose, more);
  const until = team.extra_until ?? 0;
  return {
    content: lines(
      `${plain(team.name)} has until ${timestamp(until, 'f')} (${timestamp(until, 'R')}). ${WAITS_FOR_EXTRA_TIME}`,
      wasPublished,
    ),
    rows: [row(takeBackButton(team))],
  };
}

export function takeBackButton({ id, contest_id }: Team): Button {
  return button('Take the extra time back', customId(takeBackClick.name, contest_id, id));
}

export const takeBackClick = contestClick('less-time', 'organiser', async ({ contest, args: [teamId], context }) => {
  const team = await takeBackExtraTime(targetOf(contest, context), teamId);
  return { update: { content: `${plain(team.name)} no longer has extra time. What it has sent so far still counts.` } };
});

export function moreTimeButton(contest: Contest, now: number, team?: Team): Button | false {
  const label = team ? 'More time' : isTimeUp(contest, now) ? 'Reopen' : 'Extend';
  return phaseOf(contest, now) !== 'draft' && button(label, customId(moreTimeClick.name, contest.id, team?.id ?? ''));
}

export const moreTimeClick = contestClick('more-time', 'organiser', async ({ contest, args: [teamId] }) =>
  modal(customId(moreTimeForm.name, contest.id, teamId), `More time in ${contest.name}`, [
    textField({
      id: 'time',
      label: teamId ? 'For this team: how long, or until when' : 'For everybody: how long, or until when',
      placeholder: '2 days, or Friday 18:00 Europe/Prague',
      required: true,
      maxLength: 80,
    }),
  ]),
);

function readMoreTime(text: string, now: number): MoreTime {
  const length = attempt(() => parseDuration(text));
  return length.ok ? length.value : { until: parseDeadline(text.replace(/^\s*(?:until|till) /i, ''), now).at };
}

export const moreTimeForm: Form = {
  name: 'more-time',
  isPrivate: () => true,
  async execute(interaction, [id, teamId], context) {
    requireOrganiser(interaction);
    const contest = await contestIn(interaction, context, id);
    const more = readMoreTime(fieldValue(interaction, 'time'), context.arrivedAt);
    return naming(contest, moreTimeReply(contest, more, teamId ? { teamId } : undefined, context));
  },
};
