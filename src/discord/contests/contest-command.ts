import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ChannelType,
  type ChatInputCommandInteraction,
  PermissionFlagsBits,
} from 'discord.js';
import { reject } from '../../common/problem.js';
import { MAX_NAME_POINTS } from '../../contests/names.js';
import { createContest, DEFAULT_MAX_SUBMISSIONS } from '../../contests/organise.js';
import { MAX_FRESH_DIFFICULTY } from '../../puzzles/fresh/family.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import { activeTeamsOf, teamsOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import type { Command } from '../interactions/handlers.js';
import { fileOption, flagOption, integerOption, subcommand, textOption } from '../interactions/options.js';
import { isOrganiser } from '../interactions/person.js';
import { matching } from '../interactions/suggestions.js';
import { lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { languageOption } from '../programs/code-input.js';
import { CONTEST_OPTION, suggestContests } from '../puzzles/contest-option.js';
import { puzzleChoice } from '../puzzles/statement.js';
import { contestIn, naming, requireOrganiser, targetOf } from './access.js';
import { addAction, addChoices, kindOption } from './add-puzzles.js';
import { roleText, teamSizeText } from './board.js';
import { channelWarning } from './channel-trouble.js';
import { ORGANISER_ACTIONS, type OrganiserActions } from './organiser-actions.js';
import { PUZZLE_ACTIONS, templateReply } from './puzzle-actions.js';
import { TIME_ACTIONS } from './time-actions.js';

const ACTIONS: OrganiserActions = { ...ORGANISER_ACTIONS, ...TIME_ACTIONS, ...PUZZLE_ACTIONS, add: addAction };

const DEFAULT_TEAM_SIZE = 4;

const TEAM_SIZE = integerOption(
  'team_size',
  `The most people in a team; ${DEFAULT_TEAM_SIZE} at first. With 1, nobody has to sign up`,
  { min_value: 1, max_value: 25 },
);
const SUBMISSIONS = integerOption(
  'submissions',
  `How many a team may send for each puzzle; ${DEFAULT_MAX_SUBMISSIONS} at first`,
  { min_value: 1, max_value: 1000 },
);
const MINUTES = { min_value: 1, max_value: 100_000 };
const CHANNEL: APIApplicationCommandBasicOption = {
  type: ApplicationCommandOptionType.Channel,
  name: 'channel',
  description: 'Where to post announcements and standings; at first, here',
  channel_types: [
    ChannelType.GuildText,
    ChannelType.GuildAnnouncement,
    ChannelType.PublicThread,
    ChannelType.PrivateThread,
  ],
};
const MEMBER: APIApplicationCommandBasicOption = {
  type: ApplicationCommandOptionType.User,
  name: 'member',
  description: 'A person to take out of their team',
};
const ROLE: APIApplicationCommandBasicOption = {
  type: ApplicationCommandOptionType.Role,
  name: 'role',
  description: 'Only people with this role can play; @everyone lets anybody, as at first',
};
const UNTIL = textOption('until', 'Or a deadline, such as "Friday 18:00 Europe/Prague"', { max_length: 80 });
const teamOption = (description: string): APIApplicationCommandBasicOption =>
  textOption('team', description, { autocomplete: true });
const puzzleOption = (description: string): APIApplicationCommandBasicOption =>
  textOption('puzzle', description, { required: true, autocomplete: true });

async function create(interaction: ChatInputCommandInteraction, { db, arrivedAt }: Context): Promise<Reply> {
  const { options } = interaction;
  const wanted = {
    guildId: interaction.guildId ?? reject('no-server', 'Contests are held in servers.'),
    channelId: options.getChannel('channel')?.id ?? interaction.channelId,
    name: options.getString('name', true),
    teamSize: options.getInteger('team_size') ?? DEFAULT_TEAM_SIZE,
    maxSubmissions: options.getInteger('submissions') ?? undefined,
    roleId: options.getRole('role')?.id,
  };
  const created = await createContest(db, wanted, arrivedAt);
  return {
    content: lines(
      `Created **${plain(created.name)}** in <#${created.channel_id}>, for ${teamSizeText(created)}. ${created.team_size === 1 ? 'The Join button, or a first submission, enrols them.' : 'Players can `/team create` from now on.'}`,
      roleText(created),
      'Next, choose puzzles with `/contest add` or `/contest upload`, which alone gives a template, then `/contest start`.',
      await channelWarning(interaction, created),
    ),
  };
}

export const contestCommand: Command = {
  name: 'contest',
  inServersOnly: true,
  define: () => ({
    description: 'Organise a team contest',
    default_member_permissions: String(PermissionFlagsBits.ManageGuild),
    options: [
      subcommand(
        'create',
        'Make a contest',
        textOption('name', 'Its name', { required: true, max_length: MAX_NAME_POINTS }),
        TEAM_SIZE,
        CHANNEL,
        SUBMISSIONS,
        ROLE,
      ),
      subcommand(
        'add',
        'Add fresh or built-in puzzles',
        puzzleOption('fresh, or an id; several with spaces between'),
        languageOption('For fresh: its one language'),
        integerOption('difficulty', 'For fresh: from 1, which is easy', {
          min_value: 1,
          max_value: MAX_FRESH_DIFFICULTY,
        }),
        kindOption('For fresh: what players start from'),
      ),
      subcommand(
        'upload',
        'Add your own puzzles, or mend ones with the same id',
        fileOption('file', 'A pack in YAML, or a .zip of it and its pictures; leave it out for a template'),
      ),
      subcommand('preview', 'See a puzzle as players will, and try a solution', puzzleOption('Which puzzle')),
      subcommand('drop', 'Take a puzzle out', puzzleOption('Which puzzle')),
      subcommand(
        'settings',
        'Change the team size, the channel, the limit on submissions or the role',
        TEAM_SIZE,
        CHANNEL,
        SUBMISSIONS,
        ROLE,
      ),
      subcommand(
        'start',
        'Start now or on a schedule',
        textOption('duration', 'How long, such as 90m or 1 week', { max_length: 60 }),
        UNTIL,
        textOption('at', 'Such as "in 10m" or "18:00 Europe/Prague"; now if you leave it out', { max_length: 80 }),
        integerOption('freeze', 'Freeze the board this many minutes before the end', MINUTES),
      ),
      subcommand(
        'extend',
        'Move the end later, reopen an ended contest, or give one team more time',
        textOption('by', 'How much longer, such as 15m or 2 days', { max_length: 60 }),
        UNTIL,
        teamOption('Only for this team'),
        { ...MEMBER, description: 'Only for this person, or their team' },
      ),
      subcommand(
        'freeze',
        'Hide changes to the standings until the end',
        integerOption('minutes', 'This many minutes before the end; now if you leave it out', MINUTES),
      ),
      subcommand('unfreeze', 'Show the live standings again'),
      subcommand('end', 'End the contest now'),
      subcommand(
        'remove',
        'Remove a team or a member',
        teamOption('A team to take out of the contest'),
        MEMBER,
        flagOption('bar', 'Also keep them from joining any team again; False lifts that'),
      ),
      subcommand('rejudge', "Judge a puzzle's submissions again", puzzleOption('Which puzzle')),
      subcommand(
        'announce',
        'Tell the players something',
        textOption('text', 'What to post', { required: true, max_length: 900 }),
      ),
      subcommand(
        'status',
        'The schedule and teams, with questions, submissions, the true board and more',
        teamOption("Only this team's players, submissions and deadline"),
      ),
      subcommand('export', 'Get standings and submissions as CSV, and the pack'),
      subcommand('delete', 'Delete a contest and all that belongs to it'),
    ].map((one) => (one.name === 'create' ? one : { ...one, options: [...(one.options ?? []), CONTEST_OPTION] })),
  }),
  isPrivate: () => true,
  async execute(interaction, context) {
    requireOrganiser(interaction);
    const action = interaction.options.getSubcommand();
    if (action === 'create') return create(interaction, context);
    if (action === 'upload' && !interaction.options.getAttachment('file')) return templateReply();
    const contest = await contestIn(interaction, context);
    const act = ACTIONS[action];
    return naming(contest, act({ interaction, context, contest, target: targetOf(contest, context) }));
  },
  async suggest(interaction, context) {
    const { options } = interaction;
    const { name, value: typed } = options.getFocused(true);
    if (!isOrganiser(interaction)) return [];
    if (name === 'contest') return suggestContests(interaction, context);
    if (options.getSubcommand() === 'add') return matching(addChoices(), typed);
    const contest = await contestIn(interaction, context);
    if (name === 'puzzle') return matching((await puzzlesOf(context.db, contest.id)).map(puzzleChoice), typed);
    // A removed team can have its bar lifted, and its submissions read.
    const teams = await (options.getSubcommand() === 'extend' ? activeTeamsOf : teamsOf)(context.db, contest.id);
    return matching(
      teams.map((team) => ({ name: team.is_removed ? `${team.name} (removed)` : team.name, value: team.name })),
      typed,
    );
  },
};
