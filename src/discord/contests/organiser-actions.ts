import type { ChatInputCommandInteraction } from 'discord.js';
import { reject } from '../../common/problem.js';
import { endNow } from '../../contests/deadlines.js';
import { announce, changeSettings } from '../../contests/organise.js';
import { type ContestTarget, deadlineOf, isInExtraTime, lastDeadline, phaseOf } from '../../contests/phase.js';
import { requireTeamNamed } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { deleteContest } from '../../store/deletion.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { lines, plain, timestamp } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import { contestIn, requireOrganiser, targetOf } from './access.js';
import { channelWarning } from './channel-trouble.js';
import { exportReply } from './export.js';
import { WAITS_FOR_EXTRA_TIME } from './notices.js';
import { teamReply } from './players.js';
import { removalReply, teamRemovalReply } from './removal.js';
import { statusReply } from './status.js';

export interface OrganiserRequest {
  readonly interaction: ChatInputCommandInteraction;
  readonly context: Context;
  readonly contest: Contest;
  readonly target: ContestTarget;
}

function confirmId(action: 'end' | 'end-all' | 'delete', { id }: Contest): string {
  return customId(confirmButton.name, action, id);
}

/** @param answers by label, the id of each button */
function confirm(question: string, answers: Readonly<Record<string, string>>): Reply {
  return {
    content: question,
    rows: [row(...Object.entries(answers).map(([label, id]) => button(label, id, { style: 'danger' })))],
    namesContest: true,
  };
}

export const confirmButton: Click = {
  name: 'confirm',
  async execute(interaction, [action, id], context) {
    requireOrganiser(interaction);
    const contest = await contestIn(interaction, context, id);
    const name = `**${plain(contest.name)}**`;
    if (action === 'delete') {
      await deleteContest(context.db, id);
      return { update: { content: `${name} is deleted.` } };
    }
    const ended = await endNow(targetOf(contest, context), action === 'end-all');
    const next = isInExtraTime(ended, context.arrivedAt)
      ? `Extra time runs until ${timestamp(lastDeadline(ended), 'f')}. ${WAITS_FOR_EXTRA_TIME}`
      : 'The final result follows once everything is judged.';
    return { update: { content: `${name} has ended. ${next}` } };
  },
};

function askToEnd(contest: Contest, now: number): Reply {
  const question = `End **${plain(contest.name)}** now?`;
  const until = timestamp(contest.extra_until ?? 0, 'f');
  const [end, endAll] = [confirmId('end', contest), confirmId('end-all', contest)];
  if (isInExtraTime(contest, now))
    return confirm(`${question} That cuts short the extra time, which runs until ${until}.`, {
      'End the contest': endAll,
    });
  if (lastDeadline(contest) === deadlineOf(contest))
    return confirm(`${question} \`/contest extend\` can reopen it.`, { 'End the contest': endAll });
  return confirm(`${question} Those who were given extra time keep it, until ${until}.`, {
    'End the contest': end,
    'End the extra time too': endAll,
  });
}

/** By subcommand of `/contest`: what to do, and the text or reply that says what was done. */
export type OrganiserActions = Readonly<Record<string, (request: OrganiserRequest) => Promise<string | Answer>>>;

export const ORGANISER_ACTIONS: OrganiserActions = {
  async status({ interaction, contest, context }) {
    const name = interaction.options.getString('team');
    if (name === null) return statusReply(interaction, contest, context);
    return teamReply(contest, await requireTeamNamed(context.db, contest.id, name), context);
  },

  async settings({ interaction, target, context }) {
    const { options } = interaction;
    const contest = await changeSettings(target, {
      teamSize: options.getInteger('team_size') ?? undefined,
      channelId: options.getChannel('channel')?.id,
      maxSubmissions: options.getInteger('submissions') ?? undefined,
      roleId: options.getRole('role')?.id,
    });
    return statusReply(interaction, contest, context);
  },

  async announce({ interaction, contest, target }) {
    await announce(target, interaction.options.getString('text', true));
    return lines(`That will be posted in <#${contest.channel_id}>.`, await channelWarning(interaction, contest));
  },

  async end({ contest, target }) {
    if (phaseOf(contest, target.now) !== 'running') reject('wrong-phase', 'The contest is not running.');
    return askToEnd(contest, target.now);
  },

  delete: async ({ contest }) =>
    confirm(`Delete **${plain(contest.name)}** with all its teams and submissions? This cannot be undone.`, {
      'Delete the contest': confirmId('delete', contest),
    }),

  async remove({ interaction: { options }, target }) {
    const [name, member, bar] = [
      options.getString('team'),
      options.getUser('member'),
      options.getBoolean('bar') ?? undefined,
    ];
    if (member && name === null) return removalReply(target, member.id, bar);
    if (name === null || member) reject('bad-options', 'Give either a team or a member.');
    return teamRemovalReply(target, name, bar);
  },

  export: ({ contest, context }) => exportReply(contest, context),
};
