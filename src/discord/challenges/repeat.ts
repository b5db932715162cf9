import type { BaseInteraction } from 'discord.js';
import { PAUSE_AFTER } from '../../challenges/repeat-duty.js';
import { setRepeat, startRepeatNow, stopRepeat } from '../../challenges/repeats.js';
import { runningIn } from '../../challenges/rounds.js';
import { nextTime, showSchedule } from '../../challenges/schedule.js';
import { reject } from '../../common/problem.js';
import { counted } from '../../common/words.js';
import type { Schedule, Setup } from '../../formats/challenge.js';
import type { Round } from '../../store/challenges.js';
import { findRepeat, type Repeat } from '../../store/repeats.js';
import { requireOrganiser } from '../contests/access.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines, plain, timestamp } from '../messages/markdown.js';
import { privately, type Reply } from '../messages/reply.js';
import { cannotPost, placeOf } from './access.js';
import { busyReply } from './start.js';
import { setupText } from './wording.js';

export function stopButton({ id }: Repeat): Button {
  return button('Stop repeating', customId(stopClick.name, id));
}

function startNowButton(label: string, { id }: Repeat): Button {
  return button(label, customId(startNowClick.name, id), { style: 'main' });
}

export async function repeatReply(
  interaction: BaseInteraction,
  setup: Setup,
  schedule: Schedule,
  context: Context,
): Promise<Reply> {
  const refusal = await cannotPost(interaction);
  if (refusal) return refusal;
  const repeat = await setRepeat(context.db, placeOf(interaction), setup, schedule, context.arrivedAt);
  const first = repeat.next_at ?? 0;
  const length = setup.minutes === undefined ? 'until the next' : counted(setup.minutes, 'minute');
  return {
    content: lines(
      `This channel gets a challenge ${plain(showSchedule(schedule))}: ${setupText(setup)}, ranked by size. Each lasts ${length}.`,
      `The next starts ${timestamp(first, 'f')} (${timestamp(first, 'R')}). The server's broken records are posted too.`,
      !schedule.zone.includes('/') &&
        footnote('A fixed offset does not follow summer time. A zone such as Europe/Prague does.'),
    ),
    rows: [row(startNowButton('Start one now', repeat), stopButton(repeat))],
  };
}

export function pausePost(repeat: Repeat, round: Round): Reply {
  return {
    content: `⏸️ The repeating challenge pauses after ${round.name}, as nobody tried the last ${PAUSE_AFTER}. Somebody with Manage Server can resume it.`,
    rows: [row(startNowButton('Resume', repeat), stopButton(repeat))],
  };
}

/** @param id from a button; with none, the channel's */
async function repeatIn(interaction: BaseInteraction, { db }: Context, id?: string): Promise<Repeat> {
  requireOrganiser(interaction, 'change a repeating challenge');
  const { channelId } = placeOf(interaction);
  const repeat = await findRepeat(db, 'channel_id', channelId);
  if (!repeat || (id && repeat.id !== id))
    reject('no-repeat', id ? 'That repeating challenge has been stopped.' : 'No challenge repeats in this channel.');
  return repeat;
}

export async function stopReply(interaction: BaseInteraction, context: Context, id?: string): Promise<Reply> {
  await stopRepeat(context.db, await repeatIn(interaction, context, id));
  return privately('The challenge no longer repeats. A round that is on goes on to its end.');
}

export const stopClick: Click = {
  name: 'stop-repeat',
  execute: (interaction, [id], context) => stopReply(interaction, context, id),
};

export const startNowClick: Click = {
  name: 'resume-repeat',
  async execute(interaction, [id], context) {
    const { db, arrivedAt } = context;
    const repeat = await repeatIn(interaction, context, id);
    const running = await runningIn(db, repeat.guild_id, repeat.channel_id);
    if (running && repeat.next_at !== null) return busyReply(running);
    const refusal = await cannotPost(interaction);
    if (refusal) return refusal;
    await startRepeatNow(db, repeat, arrivedAt);
    const when = running ? `after ${running.name}` : 'now';
    const next = timestamp(nextTime(repeat.schedule, running?.ends_at ?? arrivedAt), 'f');
    const content = `A round starts ${when}, and then one ${plain(showSchedule(repeat.schedule))}, from ${next}.`;
    return { content, private: true };
  },
};
