import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { run } from '../../machines/run.js';
import { bytesOf, showOutput, textOf, visibleText } from '../../machines/text.js';
import { courseFor, type Lesson } from '../../package/course.js';
import { answerKey } from '../../puzzles/judge.js';
import { inputFor } from '../../puzzles/values.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import { examplesBlock } from '../puzzles/statement.js';

function textOrNumbers(text: string): string {
  return visibleText(text) === text && !/[\n\t]/.test(text) ? text : bytesOf(text).join(' ');
}

/** Lessons and their examples are ours, so they are run on the spot. */
export function resultOf(language: LanguageId, { source, input }: { source: string; input?: string }): string {
  const { output } = run({ language, source, input });
  const isText = LANGUAGES[language].values === 'text';
  const printed = (isText ? textOrNumbers(textOf(output)) : showOutput(LANGUAGES[language], output)) || 'nothing';
  return plain(
    input
      ? `With the input ${isText ? textOrNumbers(input) : input}, this prints ${printed}.`
      : `This prints ${printed}.`,
  );
}

export function lessonHeading({ language, number, title }: Lesson): string {
  return `**${LANGUAGES[language].name} ${number} of ${courseFor(language).length}: ${title}**`;
}

/** The task and its examples, with each input in the form that the language reads. */
export function taskText({ task, puzzle, language }: Lesson): string {
  const examples = puzzle.examples.map((example) => ({ ...example, input: inputFor(language, example.input) }));
  return lines(
    `🎯 ${task}`,
    examples[0].input !== '' && examplesBlock({ ...puzzle, examples }, examples.map(answerKey(puzzle))),
  );
}

/** The first `shown` hints. The solution counts as one more, after the last. */
export function hintsText({ language, hints, solution }: Lesson, shown: number): string {
  return lines(
    ...hints.slice(0, shown).map((hint) => `💡 ${hint}`),
    shown > hints.length && `A solution:\n${codeBlock(solution, language)}`,
  );
}

export function lessonText(lesson: Lesson, hintsShown: number): string {
  const { language, idea, demo } = lesson;
  return lines(
    lessonHeading(lesson),
    idea,
    codeBlock(demo.source, language),
    footnote(resultOf(language, demo)),
    taskText(lesson),
    hintsText(lesson, hintsShown),
  );
}
