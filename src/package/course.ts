import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Puzzle } from '../formats/puzzle.js';
import type { Request } from '../formats/request.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { hasBytesAsNumbers, machineInput } from '../puzzles/values.js';
import { packageFile } from './files.js';

const text = z.string().trim();

const LESSON = z.strictObject({
  id: text,
  title: text,
  /** The idea, the task and the hints are Markdown. */
  idea: text,
  demo: z.strictObject({ source: text, input: text.default('') }),
  task: text,
  /** A remark that names Discord's buttons or commands. The workbench shows all the rest, which must name none. */
  in_chat: text.optional(),
  start: text,
  /** Which way of changing the code the lesson puts first. */
  edit: z.enum(['code', 'board']).default('code'),
  examples: z.array(z.strictObject({ input: text.default(''), output: z.string() })),
  hints: z.array(text),
  solution: text,
});

export interface Lesson extends Omit<z.output<typeof LESSON>, 'examples' | 'demo'> {
  /** The example that the lesson shows. The file writes its input as the task's tests are written. */
  readonly demo: Request;
  readonly language: LanguageId;
  readonly number: number;
  /** The task, as the judge takes it. All its tests are shown. */
  readonly puzzle: Puzzle;
}

const STEPS = 10_000;

const courses = new Map<LanguageId, readonly Lesson[]>();

/**
 * A lesson's id, such as `runes.loop`, is what progress is kept under, so it never changes. Nor does its number, which
 * a workbench address may hold, so a new lesson goes at the end.
 */
export function courseFor(language: LanguageId): readonly Lesson[] {
  const known = courses.get(language);
  if (known) return known;
  const data: unknown = parse(readFileSync(packageFile(`course/${language}.yaml`), 'utf8'), { schema: 'failsafe' });
  const lessons = z
    .array(LESSON)
    .parse(data)
    .map(({ examples, ...lesson }, index): Lesson => {
      const id = `${language}.${lesson.id}`;
      const { title, task: statement } = lesson;
      const puzzle: Puzzle = {
        id,
        title,
        statement,
        difficulty: 1,
        points: 1,
        languages: [language],
        steps: STEPS,
        match: 'exact',
        examples,
        tests: [],
        start: { [language]: lesson.start },
      };
      const input = machineInput(puzzle, language, lesson.demo.input);
      const demo = { language, source: lesson.demo.source, input, asNumbers: hasBytesAsNumbers(puzzle, language) };
      return { ...lesson, demo, id, language, number: index + 1, puzzle };
    });
  courses.set(language, lessons);
  return lessons;
}

export function findLesson(id: string): Lesson | undefined {
  return LANGUAGE_IDS.flatMap(courseFor).find((lesson) => lesson.id === id);
}
