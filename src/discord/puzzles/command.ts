import type { ChatInputCommandInteraction } from 'discord.js';
import { findPuzzle, openPuzzles } from '../../contests/submit.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import { updateContest } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import type { Click, Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION, subcommand, textOption } from '../interactions/options.js';
import { matching } from '../interactions/suggestions.js';
import { button, row } from '../messages/components.js';
import { DOWNLOAD_TIMEOUT_MS } from '../messages/download.js';
import type { Answer, Reply } from '../messages/reply.js';
import { CODE_OPTION, FILE_OPTION, languageOption, partsFromOptions } from '../programs/code-input.js';
import { wouldShowRivals } from '../programs/privacy.js';
import type { PuzzleTask } from './buttons.js';
import { asTask, findTask, SUBMIT, TRY } from './buttons.js';
import { puzzleList } from './list.js';
import { puzzleChoice, puzzleOptionOf, statementReply } from './statement.js';
import { openSubmitForm, sentAt, submit } from './submit.js';
import { editId } from './task.js';
import { topSolutions } from './top.js';

const PUZZLE_OPTION = textOption('puzzle', 'Which puzzle', { required: true, autocomplete: true });

async function show(task: PuzzleTask, context: Context): Promise<Reply> {
  const rows = [
    row(button('Try', editId(TRY, task, false), { style: 'main' }), button('Submit', editId(SUBMIT, task, false))),
  ];
  return { ...(await statementReply(task.puzzle, context.job)), rows };
}

export const puzzleButton: Click = {
  name: 'puzzle',
  execute: async (interaction, [key], context) => ({
    ...(await show(await findTask(interaction, key, context), context)),
    private: true,
  }),
};

async function takeSubmission(
  interaction: ChatInputCommandInteraction,
  task: PuzzleTask,
  language: LanguageId | undefined,
  context: Context,
): Promise<Answer> {
  if (task.contest && interaction.options.getAttachment('file')) {
    context.admit();
    await updateContest(context.db, task.contest.id, { held_until: Date.now() + DOWNLOAD_TIMEOUT_MS + 1000 });
  }
  const parts = await partsFromOptions(interaction, context);
  return parts.length > 0
    ? submit(interaction, task, { parts, language }, context)
    : openSubmitForm(task, false, context, language);
}

export const puzzleCommand: Command = {
  name: 'puzzle',
  define: () => ({
    description: 'Solve puzzles, for practice or in a contest',
    options: [
      subcommand('list', 'List the puzzles', languageOption('Only those open to this language'), PRIVATE_OPTION),
      subcommand('show', "Show a puzzle's statement", PUZZLE_OPTION, PRIVATE_OPTION),
      subcommand('submit', 'Send a solution, privately', PUZZLE_OPTION, CODE_OPTION, languageOption(), FILE_OPTION),
      subcommand(
        'top',
        "This server's smallest and fastest solutions",
        PUZZLE_OPTION,
        languageOption('A longer board, for one language'),
        PRIVATE_OPTION,
      ),
    ],
  }),
  async isPrivate({ options, guildId, user }, services) {
    const action = options.getSubcommand();
    // A contestant's list shows what their team has solved.
    return (
      action === 'submit' ||
      (options.getBoolean('private') ??
        (action === 'list' && (await wouldShowRivals(services, guildId, user.id)) === true))
    );
  },
  async execute(interaction, context) {
    const { options, guildId } = interaction;
    const language = languageNamed(options.getString('language'));
    const action = options.getSubcommand();
    if (action === 'list') return puzzleList(guildId, language, 0, context);
    const task = asTask(
      await findPuzzle(context.db, guildId, puzzleOptionOf(interaction), sentAt(interaction, context)),
    );
    if (action === 'show') return show(task, context);
    return action === 'top'
      ? topSolutions(interaction, task, language, context)
      : takeSubmission(interaction, task, language, context);
  },
  async suggest({ options, guildId }, { db, arrivedAt }) {
    const inContest = (await openPuzzles(db, guildId, arrivedAt))?.puzzles ?? [];
    const practice = builtInPuzzles().filter(({ id }) => !inContest.some((one) => one.id === id));
    return matching([...inContest, ...practice].map(puzzleChoice), options.getFocused());
  },
};
