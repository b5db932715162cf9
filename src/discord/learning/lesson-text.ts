import { LANGUAGES } from '../../machines/registry.js';
import { run } from '../../machines/run.js';
import { showOutput, textAsNumbers } from '../../machines/text.js';
import { courseFor, type Lesson } from '../../package/course.js';
import { answerKey } from '../../puzzles/judge.js';
import { inputFor } from '../../puzzles/values.js';
import type { Request } from '../../records/request.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import { examplesBlock } from '../puzzles/statement.js';

/** Lessons and their examples are ours, so they are run on the spot. */
export function resultOf({ language, source, input, asNumbers }: Request): string {
  const { output } = run({ language, source, input });
  const printed = showOutput(asNumbers ? { values: 'numbers' } : LANGUAGES[language], output) || 'nothing';
  const given = asNumbers ? textAsNumbers(input) : input;
  return plain(given ? `With the input ${given}, this prints ${printed}.` : `This prints ${printed}.`);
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
    footnote(resultOf(demo)),
    taskText(lesson),
    hintsText(lesson, hintsShown),
  );
}
