import type { Puzzle } from '../../formats/puzzle.js';
import { LANGUAGES } from '../../machines/registry.js';
import { answerKey } from '../../puzzles/judge.js';
import { examplesKey, howToAnswer } from '../../puzzles/statement.js';
import { isRound, type Round } from '../../store/challenges.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { PuzzleTask } from './buttons.js';
import { examplesBlock, statementOf } from './statement.js';

/** `challenges/play.ts` answers it. */
export const PLAY = 'play';

/** Every way into a round says this, so that players know it beforehand. */
export const CODE_IS_SHOWN = 'Solutions are shown to all at the end.';

export function solveButton({ id }: Round): Button {
  return button('Solve', customId(PLAY, id), { style: 'main' });
}

/** The running round of a challenge in which a solution to the task counts. */
export function roundOf({ contest }: PuzzleTask): Round | undefined {
  return isRound(contest) ? contest : undefined;
}

/** All that a player needs to know of a round's puzzle. Its examples have their outputs written, so nothing is run. */
export function roundBrief(puzzle: Puzzle): string {
  const [language] = puzzle.languages;
  const answers = puzzle.examples.map(answerKey(puzzle));
  return lines(
    statementOf(puzzle),
    examplesBlock(puzzle, answers, true),
    plain(examplesKey(puzzle, answers)),
    `In ${LANGUAGES[language].name} it ${plain(howToAnswer(puzzle, language, answers[0][0]))}.`,
  );
}

/** A round's form opens straight from the channel, so it holds the examples too. */
export function withRoundForm(task: PuzzleTask): PuzzleTask {
  if (!isRound(task.contest ?? task.endedContest)) return task;
  const form = { ...task, brief: roundBrief(task.puzzle), hasOneLanguage: true };
  if (!roundOf(task)) return form;
  const rule = footnote(`A program that passes the examples is submitted. ${CODE_IS_SHOWN}`);
  return { ...form, verb: 'Solve', brief: lines(form.brief, rule) };
}
