import type { ChatInputCommandInteraction } from 'discord.js';
import { contestsFor } from '../../contests/choose.js';
import { findPuzzle, PracticeClosed, visiblePuzzles } from '../../contests/find-puzzle.js';
import type { Code } from '../../formats/request.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { updateContest } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import type { Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION, subcommand, textOption } from '../interactions/options.js';
import { askerIn } from '../interactions/person.js';
import { matching } from '../interactions/suggestions.js';
import type { Answer } from '../messages/reply.js';
import { CODE_OPTION, FILE_OPTION, languageOption, partsFromOptions } from '../programs/code-input.js';
import { wouldShowRivals } from '../programs/privacy.js';
import { asTask, type PuzzleTask } from './buttons.js';
import { CONTEST_OPTION, suggestContests } from './contest-option.js';
import { closedReply } from './elsewhere.js';
import { puzzleList } from './list.js';
import { showPuzzle } from './show.js';
import { puzzleChoice, puzzleOptionOf } from './statement.js';
import { openSubmitForm, sentAt, submit } from './submit.js';
import { topSolutions } from './top.js';

const PUZZLE_OPTION = textOption('puzzle', 'Which puzzle', { required: true, autocomplete: true });

async function codeSent(
  interaction: ChatInputCommandInteraction,
  language: LanguageId | undefined,
  context: Context,
): Promise<Code | undefined> {
  const parts = await partsFromOptions(interaction, context);
  return parts.length > 0 ? { parts, language } : undefined;
}

async function takeSubmission(
  interaction: ChatInputCommandInteraction,
  task: PuzzleTask,
  language: LanguageId | undefined,
  context: Context,
): Promise<Answer> {
  if (task.contest && interaction.options.getAttachment('file')) {
    context.admit();
    const heldUntil = Date.now() + context.timing.downloadTimeoutMs + 1000;
    await updateContest(context.db, task.contest.id, { held_until: heldUntil });
  }
  const code = await codeSent(interaction, language, context);
  return code ? submit(interaction, task, code, context) : openSubmitForm(task, false, context, language);
}

export const puzzleCommand: Command = {
  name: 'puzzle',
  define: () => ({
    description: 'Solve puzzles, for practice or in a contest',
    options: [
      subcommand(
        'list',
        'List the puzzles',
        languageOption('Only those open to this language'),
        PRIVATE_OPTION,
        CONTEST_OPTION,
      ),
      subcommand('show', "Show a puzzle's statement", PUZZLE_OPTION, PRIVATE_OPTION, CONTEST_OPTION),
      subcommand(
        'submit',
        'Send a solution, privately',
        PUZZLE_OPTION,
        CODE_OPTION,
        languageOption(),
        FILE_OPTION,
        CONTEST_OPTION,
      ),
      subcommand(
        'top',
        "This server's smallest and fastest solutions",
        PUZZLE_OPTION,
        languageOption('A longer board, for one language'),
        PRIVATE_OPTION,
        CONTEST_OPTION,
      ),
    ],
  }),
  async isPrivate(interaction, services) {
    const { options } = interaction;
    const action = options.getSubcommand();
    // A contestant's list shows what their team has solved.
    return (
      action === 'submit' ||
      (options.getBoolean('private') ??
        (action === 'list' && (await wouldShowRivals(services, askerIn(interaction))) === true))
    );
  },
  async execute(interaction, context) {
    const { options } = interaction;
    const language = languageNamed(options.getString('language'));
    const action = options.getSubcommand();
    const asker = askerIn(interaction, context);
    if (action === 'list') return puzzleList(asker, language, 0, context);
    const now = sentAt(interaction, context);
    const open = await findPuzzle(context.db, asker, puzzleOptionOf(interaction), now, action === 'submit').catch(
      (error: unknown) => (error instanceof PracticeClosed ? error : Promise.reject(error)),
    );
    if (open instanceof PracticeClosed)
      return closedReply(interaction, open, () => codeSent(interaction, language, context), context);
    const task = asTask(open, interaction.guildId);
    if (action === 'show') return showPuzzle(task, context);
    return action === 'top'
      ? topSolutions(interaction, task, language, context)
      : takeSubmission(interaction, task, language, context);
  },
  async suggest(interaction, context) {
    const { db, arrivedAt } = context;
    const { name, value } = interaction.options.getFocused(true);
    if (name === 'contest') return suggestContests(interaction, context);
    const server = await contestsFor(db, askerIn(interaction), arrivedAt);
    return matching((await visiblePuzzles(db, server, arrivedAt)).map(puzzleChoice), value);
  },
};
