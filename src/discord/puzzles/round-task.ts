import type { Puzzle } from '../../formats/puzzle.js';
import { LANGUAGES } from '../../machines/registry.js';
import { answerKey } from '../../puzzles/judge.js';
import { examplesKey, howToAnswer } from '../../puzzles/statement.js';
import { contestOf } from '../../rules/modes.js';
import { SOLO_ROUNDS_A_DAY } from '../../rules/rounds.js';
import { isRound, type Round } from '../../store/challenges.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import { type PuzzleTask, TRY } from './buttons.js';
import { examplesBlock, statementOf } from './statement.js';
import { editId } from './task.js';

/** The name of the Solve button, which `challenges/play.ts` answers. */
export const PLAY = 'play';

/** Every way into a round says this, so that players know it beforehand. */
export const CODE_IS_SHOWN = 'Solutions are shown to all at the end.';

export const SOLO_RULE = `Played alone, ${SOLO_ROUNDS_A_DAY} rounds a day earn points.`;
export const NEEDS_RIVAL = `${SOLO_RULE} You have had today's, so this one earns points only if somebody else submits too.`;
export const TIE_RULE = 'A tie goes to the earlier.';

export function solveButton({ id }: Round): Button {
  return button('Solve', customId(PLAY, id), { style: 'main' });
}

/** Opens a task's form. A running round's is opened by Solve, which also makes the person a player. */
export function tryButton(task: PuzzleTask): Button {
  return task.mode.round ? solveButton(task.mode.round) : button('Try', editId(TRY, task, false), { style: 'main' });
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
  if (!isRound(contestOf(task))) return task;
  const form = { ...task, brief: roundBrief(task.puzzle), hasOneLanguage: true };
  if (!task.mode.round) return form;
  const rule = footnote(`A program that passes the examples is submitted. ${CODE_IS_SHOWN}`);
  return { ...form, verb: 'Solve', brief: lines(form.brief, rule) };
}
