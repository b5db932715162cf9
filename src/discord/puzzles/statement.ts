import type { ChatInputCommandInteraction } from 'discord.js';
import { counted, grouped, shortened } from '../../common/words.js';
import type { Puzzle } from '../../formats/puzzle.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { examplesKey, howToAnswer, limitsText, showAnswers, showInput } from '../../puzzles/statement.js';
import { isOnText, type Output } from '../../puzzles/values.js';
import { contestOf, type OpenPuzzle } from '../../rules/modes.js';
import type { Context } from '../interactions/context.js';
import { asMarkdown, footnote, lines, narrowBlock, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { picturePart } from './picture.js';

export const stars = ({ difficulty }: Pick<Puzzle, 'difficulty'>): string => '★'.repeat(difficulty);

export function puzzleLine(puzzle: Puzzle): string {
  const languages = puzzle.languages.map((id) => LANGUAGES[id].name).join(', ');
  return `\`${puzzle.id}\` **${plain(puzzle.title)}** ${stars(puzzle)} ${grouped(puzzle.points)} · ${languages}`;
}

export function statementOf({ statement, markdown }: Puzzle): string {
  return markdown ? asMarkdown(statement) : plain(statement);
}

/** @param isWhole for examples that are known to be short, and that a mystery cannot do without */
export function examplesBlock(puzzle: Puzzle, answers: readonly (readonly Output[])[], isWhole = false): string {
  const { examples, match } = puzzle;
  // A text that is cut short cannot be copied, and takes more characters than numbers do.
  const room = Math.floor((isWhole || isOnText(puzzle) ? 600 : 150) / examples.length);
  const shown = examples.map(({ input }, index) => {
    const output = showAnswers(puzzle, answers[index], room) + (match === 'prefix' ? ' …' : '');
    return input ? `${showInput(puzzle, input, room)} → ${output}` : output;
  });
  return narrowBlock(shown.join('\n'));
}

function statementText(puzzle: Puzzle, language: LanguageId, answers: readonly (readonly Output[])[]): string {
  const { title, points } = puzzle;
  return lines(
    `**${plain(title)}** ${stars(puzzle)} ${counted(points, 'point')}`,
    statementOf(puzzle),
    examplesBlock(puzzle, answers),
    plain(examplesKey(puzzle, answers)),
    `In ${LANGUAGES[language].name} it ${plain(howToAnswer(puzzle, language, answers[0][0]))}.`,
    footnote(limitsText(puzzle)),
  );
}

export function puzzleChoice(puzzle: Puzzle): { name: string; value: string } {
  return { name: `${puzzle.id}: ${shortened(puzzle.title, 58)} ${stars(puzzle)}`, value: puzzle.id };
}

export async function statementReply(open: OpenPuzzle, language: LanguageId, context: Context): Promise<Reply> {
  const { puzzle } = open;
  const contest = contestOf(open);
  const [answers, picture] = await Promise.all([
    context.job('answers', { puzzle }),
    contest && picturePart(context, contest, puzzle),
  ]);
  return {
    content: lines(statementText(puzzle, language, answers), contest && footnote(whereItCounts(open))),
    ...picture,
    isLong: true,
  };
}

export function whereItCounts({ contest, endedContest, trialOf }: OpenPuzzle): string {
  if (contest) return `Counts in ${plain(contest.name)}`;
  if (trialOf) return `A trial for ${plain(trialOf.name)}, which does not count`;
  return endedContest ? `Practice only: ${plain(endedContest.name)} has ended` : 'Practice';
}

/** The `puzzle` option. When a command is pasted, Discord sends a suggestion's whole name in place of its value. */
export function puzzleOptionOf({ options }: ChatInputCommandInteraction): string {
  return options.getString('puzzle', true).replace(/^([a-z\d-]+): .*★$/, '$1');
}
