import type { ChatInputCommandInteraction } from 'discord.js';
import { counted, grouped, shortened } from '../../common/words.js';
import { LANGUAGES } from '../../machines/registry.js';
import { howToAnswer, limitsText, showValues } from '../../puzzles/statement.js';
import type { Puzzle } from '../../records/puzzle.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { footnote, lines, narrowBlock, plain, ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';

const stars = ({ difficulty }: Puzzle): string => '★'.repeat(difficulty);

export function puzzleLine(puzzle: Puzzle): string {
  const languages = puzzle.languages.map((id) => LANGUAGES[id].name).join(', ');
  return `\`${puzzle.id}\` **${plain(puzzle.title)}** ${stars(puzzle)} ${grouped(puzzle.points)} · ${languages}`;
}

/** @param answers the expected output of each example */
export function examplesBlock({ examples, languages, match }: Puzzle, answers: readonly (readonly string[])[]): string {
  const room = Math.floor(150 / examples.length);
  const shown = examples.map(({ input }, index) => {
    const output = showValues(languages[0], answers[index], room) + (match === 'prefix' ? ' …' : '');
    return input ? `${shortened(input.replace(/\s+/g, ' '), room)} → ${output}` : output;
  });
  return narrowBlock(shown.join('\n'));
}

function statementText(puzzle: Puzzle, answers: readonly (readonly string[])[]): string {
  const { title, points, statement, languages } = puzzle;
  return lines(
    `**${plain(title)}** ${stars(puzzle)} ${counted(points, 'point')}`,
    plain(statement),
    examplesBlock(puzzle, answers),
    ...languages.map((id) => `In ${LANGUAGES[id].name} it ${plain(howToAnswer(puzzle, id, answers[0]))}.`),
    footnote(limitsText(puzzle)),
  );
}

export function puzzleChoice(puzzle: Puzzle): { name: string; value: string } {
  return { name: `${puzzle.id}: ${shortened(puzzle.title, 58)} ${stars(puzzle)}`, value: puzzle.id };
}

export async function statementReply(puzzle: Puzzle, job: RunJob): Promise<Reply> {
  const content = statementText(puzzle, await job('answers', { puzzle }));
  return { content, files: content.length > ROOM ? [{ name: 'statement.md', data: content }] : [] };
}

/** The `puzzle` option. When a command is pasted, Discord sends a suggestion's whole name in place of its value. */
export function puzzleOptionOf({ options }: ChatInputCommandInteraction): string {
  return options.getString('puzzle', true).replace(/^([a-z\d-]+): .*★$/, '$1');
}
