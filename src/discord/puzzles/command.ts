import type { ChatInputCommandInteraction } from 'discord.js';
import { findPuzzle, type OpenPuzzle, openPuzzles } from '../../contests/submit.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import { updateContest } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION, subcommand, textOption } from '../interactions/options.js';
import { matching } from '../interactions/suggestions.js';
import { button, row } from '../messages/components.js';
import { DOWNLOAD_TIMEOUT_MS } from '../messages/download.js';
import type { Answer, Reply } from '../messages/reply.js';
import { CODE_OPTION, FILE_OPTION, languageOption, partsFromOptions } from '../programs/code-input.js';
import { puzzleList } from './list.js';
import { puzzleChoice, puzzleOptionOf, statementReply } from './statement.js';
import { openSubmitForm, sentAt, submit, submitButton } from './submit.js';
import { topSolutions } from './top.js';

const PUZZLE_OPTION = textOption('puzzle', 'Which puzzle', { required: true, autocomplete: true });

async function show({ puzzle }: OpenPuzzle, context: Context): Promise<Reply> {
  const rows = [row(button('Submit', customId(submitButton.name, puzzle.id), { style: 'main' }))];
  return { ...(await statementReply(puzzle, context.job)), rows };
}

async function takeSubmission(
  interaction: ChatInputCommandInteraction,
  open: OpenPuzzle,
  language: LanguageId | undefined,
  context: Context,
): Promise<Answer> {
  if (open.contest && interaction.options.getAttachment('file')) {
    context.admit();
    await updateContest(context.db, open.contest.id, { held_until: Date.now() + DOWNLOAD_TIMEOUT_MS + 1000 });
  }
  const parts = await partsFromOptions(interaction, context);
  return parts.length > 0
    ? submit(interaction, open, { parts, language }, context)
    : openSubmitForm(open, language, context);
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
  isPrivate: ({ options }) => options.getSubcommand() === 'submit' || (options.getBoolean('private') ?? false),
  async execute(interaction, context) {
    const { options, guildId } = interaction;
    const language = languageNamed(options.getString('language'));
    const action = options.getSubcommand();
    if (action === 'list') return puzzleList(guildId, language, 0, context);
    const open = await findPuzzle(context.db, guildId, puzzleOptionOf(interaction), sentAt(interaction, context));
    if (action === 'show') return show(open, context);
    return action === 'top'
      ? topSolutions(interaction, open, language, context)
      : takeSubmission(interaction, open, language, context);
  },
  async suggest({ options, guildId }, { db, arrivedAt }) {
    const inContest = (await openPuzzles(db, guildId, arrivedAt))?.puzzles ?? [];
    const practice = builtInPuzzles().filter(({ id }) => !inContest.some((one) => one.id === id));
    return matching([...inContest, ...practice].map(puzzleChoice), options.getFocused());
  },
};
