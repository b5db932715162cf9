import type { ChatInputCommandInteraction } from 'discord.js';
import { grouped } from '../../common/words.js';
import { phaseOf } from '../../contests/phase.js';
import { findPuzzle, openPuzzles, type Posed } from '../../contests/submit.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import { type Best, bestSolutions } from '../../store/boards.js';
import { updateContest } from '../../store/contests.js';
import { timing } from '../contests/board.js';
import { puzzleChoice, puzzleLine, puzzleOptionOf, statementReply } from '../contests/puzzle-text.js';
import { openSubmitForm, scopeOf, submit, submitButton } from '../contests/submitting.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import {
  CODE_OPTION,
  FILE_OPTION,
  languageOption,
  PRIVATE_OPTION,
  partsFromOptions,
  subcommand,
  textOption,
} from '../interactions/options.js';
import { matching } from '../interactions/suggestions.js';
import { type Button, button, row } from '../messages/components.js';
import { DOWNLOAD_TIMEOUT_MS } from '../messages/download.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';

const PUZZLE_OPTION = textOption('puzzle', 'Which puzzle', { required: true, autocomplete: true });
const PAGE = 10;

/** The running contest's puzzles, if there is one, and otherwise the library. */
async function list(
  guildId: string | null,
  language: LanguageId | undefined,
  page: number,
  { db, arrivedAt }: Context,
): Promise<Reply> {
  const open = await openPuzzles(db, guildId, arrivedAt);
  const running = open && phaseOf(open.contest, arrivedAt) === 'running' ? open : undefined;
  const puzzles = (running?.puzzles ?? builtInPuzzles()).filter(
    ({ languages }) => !language || languages.includes(language),
  );
  const pages = Math.max(1, Math.ceil(puzzles.length / PAGE));
  const at = Math.min(page, pages - 1);
  const turn = (label: string, to: number): Button =>
    button(label, customId(listButton.name, to, language ?? ''), { disabled: to < 0 || to >= pages });
  return {
    content: lines(
      running ? `**${plain(running.contest.name)}.** ${timing(running.contest, arrivedAt)}` : '**Practice puzzles**',
      ...puzzles.slice(at * PAGE, (at + 1) * PAGE).map(puzzleLine),
      puzzles.length === 0 && 'None is open to that language.',
      footnote(`Page ${at + 1} of ${pages}. \`/puzzle show\` opens one.`),
    ),
    rows: pages > 1 ? [row(turn('Previous', at - 1), turn('Next', at + 1))] : [],
  };
}

export const listButton: Click = {
  name: 'puzzles',
  async execute({ guildId, message }, [page, language], context) {
    const reply = await list(guildId, languageNamed(language), Number(page), context);
    const isOwn = context.isPrivate || message.interactionMetadata?.user.id === context.userId;
    return isOwn ? { update: reply } : { ...reply, private: true };
  },
};

async function show({ puzzle }: Posed, context: Context): Promise<Reply> {
  const rows = [row(button('Submit', customId(submitButton.name, puzzle.id), { style: 'main' }))];
  return { ...(await statementReply(puzzle, context.job)), rows };
}

async function top(
  interaction: ChatInputCommandInteraction,
  { puzzle }: Posed,
  language: LanguageId | undefined,
  { db }: Context,
): Promise<Reply> {
  const all = await bestSolutions(db, { scope: scopeOf(interaction), contest_id: null, puzzle_id: puzzle.id });
  const board = (bests: readonly Best[], by: 'size' | 'steps'): string => {
    const sorted = bests.toSorted((a, b) => a[by] - b[by]);
    const entries = sorted
      .slice(0, language ? 10 : 3)
      .map((best) => `#${sorted.findIndex((one) => one[by] === best[by]) + 1} <@${best.who}> ${grouped(best[by])}`);
    return `By ${by}: ${entries.join(' · ')}`;
  };
  const sections = (language ? [language] : puzzle.languages).map((id) => {
    const bests = all.filter((best) => best.language === id);
    return lines(
      `__${LANGUAGES[id].name}__`,
      ...(bests.length > 0 ? [board(bests, 'size'), board(bests, 'steps')] : ['No accepted solution yet.']),
    );
  });
  return { content: lines(`**${plain(puzzle.title)}: best in practice**`, ...sections) };
}

async function takeSubmission(
  interaction: ChatInputCommandInteraction,
  posed: Posed,
  language: LanguageId | undefined,
  context: Context,
): Promise<Answer> {
  if (posed.contest && interaction.options.getAttachment('file')) {
    context.admit();
    await updateContest(context.db, posed.contest.id, { held_until: Date.now() + DOWNLOAD_TIMEOUT_MS + 1000 });
  }
  const parts = await partsFromOptions(interaction, context);
  return parts.length > 0
    ? submit(interaction, posed, { parts, language }, context)
    : openSubmitForm(posed, language, context);
}

export const puzzle = {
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
    if (action === 'list') return list(guildId, language, 0, context);
    const posed = await findPuzzle(context.db, guildId, puzzleOptionOf(interaction), context.arrivedAt);
    if (action === 'show') return show(posed, context);
    return action === 'top'
      ? top(interaction, posed, language, context)
      : takeSubmission(interaction, posed, language, context);
  },
  async suggest({ options, guildId }, { db, arrivedAt }) {
    const inContest = (await openPuzzles(db, guildId, arrivedAt))?.puzzles ?? [];
    const practice = builtInPuzzles().filter(({ id }) => !inContest.some((one) => one.id === id));
    return matching([...inContest, ...practice].map(puzzleChoice), options.getFocused());
  },
} satisfies Command;
