import type { ChatInputCommandInteraction } from 'discord.js';
import { reject } from '../../common/problem.js';
import { counted } from '../../common/words.js';
import { announce, changeSettings, endNow, extend, freeze, schedule, unfreeze } from '../../contests/organise.js';
import { type ContestTarget, frozenSince, phaseOf } from '../../contests/phase.js';
import { removeTeam } from '../../contests/teams.js';
import { parseDuration, parseStart } from '../../contests/times.js';
import type { Contest } from '../../store/contests.js';
import { deleteContest } from '../../store/deletion.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import { timing } from '../puzzles/timing.js';
import { contestIn, requireOrganiser, targetOf } from './access.js';
import { channelWarning } from './channel-trouble.js';
import { exportReply } from './export.js';
import { removalReply } from './removal.js';
import { statusReply } from './status.js';

interface OrganiserRequest {
  readonly interaction: ChatInputCommandInteraction;
  readonly context: Context;
  readonly contest: Contest;
  readonly target: ContestTarget;
}

function minutesIn({ options }: ChatInputCommandInteraction, option: string): number | undefined {
  const minutes = options.getInteger(option);
  return minutes === null ? undefined : minutes * 60_000;
}

function confirm(question: string, label: string, action: 'end' | 'delete', { id }: Contest): Reply {
  return {
    content: question,
    rows: [row(button(label, customId(confirmButton.name, action, id), { style: 'danger' }))],
    namesContest: true,
  };
}

export const confirmButton: Click = {
  name: 'confirm',
  async execute(interaction, [action, id], context) {
    requireOrganiser(interaction);
    const contest = await contestIn(interaction, context, id);
    if (action === 'end') await endNow(targetOf(contest, context));
    else await deleteContest(context.db, id);
    const done = action === 'end' ? 'has ended. The final result follows once everything is judged.' : 'is deleted.';
    return { update: { content: `**${plain(contest.name)}** ${done}` } };
  },
};

/** By subcommand of `/contest`: what to do, and the text or reply that says what was done. */
export type OrganiserActions = Readonly<Record<string, (request: OrganiserRequest) => Promise<string | Answer>>>;

export const ORGANISER_ACTIONS: OrganiserActions = {
  status: ({ interaction, contest, context }) => statusReply(interaction, contest, context),

  async settings({ interaction, target, context }) {
    const { options } = interaction;
    const contest = await changeSettings(target, {
      teamSize: options.getInteger('team_size') ?? undefined,
      channelId: options.getChannel('channel')?.id,
      maxSubmissions: options.getInteger('submissions') ?? undefined,
    });
    return statusReply(interaction, contest, context);
  },

  async start({ interaction, target }) {
    const { options } = interaction;
    const { at, local } = parseStart(options.getString('at') ?? 'now', target.now);
    const contest = await schedule(
      target,
      at,
      parseDuration(options.getString('duration', true)),
      minutesIn(interaction, 'freeze'),
    );
    return lines(
      `${phaseOf(contest, target.now) === 'running' ? 'Started. ' : ''}${timing(contest, target.now)}`,
      local && `The start is ${plain(local)}.`,
      await channelWarning(interaction, contest),
    );
  },

  extend: async ({ interaction, target }) =>
    timing(await extend(target, parseDuration(interaction.options.getString('by', true))), target.now),

  async freeze({ interaction, target }) {
    const contest = await freeze(target, minutesIn(interaction, 'minutes'));
    if (frozenSince(contest, target.now) !== null)
      return 'The board is frozen until the end, or until `/contest unfreeze`.';
    return `The board will freeze ${counted((contest.freeze_ms ?? 0) / 60_000, 'minute')} before the end. \`/contest unfreeze\` calls that off.`;
  },

  async unfreeze({ target }) {
    await unfreeze(target);
    return 'The board is live, and will not freeze.';
  },

  async announce({ interaction, contest, target }) {
    await announce(target, interaction.options.getString('text', true));
    return lines(`That will be posted in <#${contest.channel_id}>.`, await channelWarning(interaction, contest));
  },

  async end({ contest, target }) {
    if (phaseOf(contest, target.now) !== 'running') reject('wrong-phase', 'The contest is not running.');
    return confirm(`End **${plain(contest.name)}** now? It cannot be reopened.`, 'End the contest', 'end', contest);
  },

  delete: async ({ contest }) =>
    confirm(
      `Delete **${plain(contest.name)}** with all its teams and submissions? This cannot be undone.`,
      'Delete the contest',
      'delete',
      contest,
    ),

  async remove({ interaction: { options }, target }) {
    const [name, member, bar] = [
      options.getString('team'),
      options.getUser('member'),
      options.getBoolean('bar') ?? undefined,
    ];
    if (member && name === null) return removalReply(target, member.id, bar);
    if (name === null || member) reject('bad-options', 'Give either a team or a member.');
    return `Removed the team ${plain((await removeTeam(target, name, bar)).name)}${bar ? ', and barred its members' : ''}.`;
  },

  export: ({ contest, context }) => exportReply(contest, context),
};
