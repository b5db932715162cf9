import type { ChatInputCommandInteraction } from 'discord.js';
import { contestsFor, requireContest } from '../../contests/choose.js';
import { MAX_NAME_POINTS } from '../../contests/names.js';
import { MAX_QUESTION } from '../../contests/questions.js';
import { contestWithCode, createTeam, joinTeam, leaveTeam, requireTeam } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { contestsJoinedBy } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Command } from '../interactions/handlers.js';
import { subcommand, textOption } from '../interactions/options.js';
import { askerIn, personIn } from '../interactions/person.js';
import { button, row } from '../messages/components.js';
import { plain } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import { CONTEST_OPTION, suggestContests } from '../puzzles/contest-option.js';
import { naming, targetOf } from './access.js';
import { describeTeam } from './joining.js';
import { askOrOpenForm, questionsReply } from './questions.js';
import { pageButton, submissionsReply } from './submissions.js';

/** The contest meant: the joining code's; for `submissions` one that was played in; for a team change one not over. */
async function contestFor(interaction: ChatInputCommandInteraction, context: Context): Promise<Contest> {
  const { db, arrivedAt } = context;
  const action = interaction.options.getSubcommand();
  const asker = askerIn(interaction, context);
  if (action === 'join' && !asker.named) {
    const { all, isOver } = await contestsFor(db, asker, arrivedAt);
    const found = await contestWithCode(
      db,
      all.filter((one) => !isOver(one)),
      interaction.options.getString('code', true),
    );
    if (found) return found;
  }
  return requireContest(db, asker, arrivedAt, (contest, { isOwn, isOver }) => {
    if (action === 'submissions') return isOwn(contest);
    return !['create', 'join', 'leave'].includes(action) || !isOver(contest);
  });
}

async function act(
  interaction: ChatInputCommandInteraction,
  contest: Contest,
  context: Context,
): Promise<Answer | string> {
  const { options } = interaction;
  const { db, userId } = context;
  const target = targetOf(contest, context);
  switch (options.getSubcommand()) {
    case 'create':
      return describeTeam(
        await createTeam(target, personIn(interaction), options.getString('name', true)),
        contest,
        context,
      );
    case 'join':
      return describeTeam(
        await joinTeam(target, personIn(interaction), options.getString('code', true)),
        contest,
        context,
      );
    case 'leave':
      return `You have left ${plain((await leaveTeam(target, userId)).name)}.`;
    case 'show':
      return describeTeam(await requireTeam(db, contest, userId), contest, context);
    case 'ask':
      return askOrOpenForm(interaction, contest, options.getString('text'), context);
    case 'questions':
      return questionsReply(interaction, contest, 0, context);
    default:
      return withEarlierContests(
        await submissionsReply(contest, { of: await requireTeam(db, contest, userId) }, 0, context),
        contest,
        context,
      );
  }
}

/** Adds buttons to the person's other contests, whose submissions are otherwise hidden behind the channel's newest. */
async function withEarlierContests(reply: Reply, { id, guild_id }: Contest, { db, userId }: Context): Promise<Reply> {
  const others = (await contestsJoinedBy(db, userId))
    .filter((one) => one.guild_id === guild_id && one.id !== id)
    .slice(0, 5);
  return {
    ...reply,
    rows: [
      ...(reply.rows ?? []),
      row(...others.map((one) => button(`In ${one.name}`, customId(pageButton.name, 0, one.id)))),
    ],
  };
}

export const teamCommand: Command = {
  name: 'team',
  inServersOnly: true,
  define: () => ({
    description: 'Your team in a contest',
    options: [
      subcommand(
        'create',
        'Make a team, and get its code',
        textOption('name', "The team's name", { required: true, max_length: MAX_NAME_POINTS }),
      ),
      subcommand('join', 'Join a team', textOption('code', 'Its private code', { required: true, max_length: 40 })),
      subcommand('leave', 'Leave your team, before the contest starts'),
      subcommand('show', "Your team's members, code and rank"),
      subcommand('submissions', "Your team's submissions"),
      subcommand(
        'ask',
        'Ask the organisers, privately',
        textOption('text', 'Your question; leave it out for a form', { max_length: MAX_QUESTION }),
      ),
      subcommand('questions', 'Questions, answers and announcements'),
    ].map((one) => ({ ...one, options: [...(one.options ?? []), CONTEST_OPTION] })),
  }),
  isPrivate: () => true,
  async execute(interaction, context) {
    // Also slows down the guessing of codes.
    context.admit();
    const contest = await contestFor(interaction, context);
    return naming(contest, act(interaction, contest, context));
  },
  suggest: suggestContests,
};
