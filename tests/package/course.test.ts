import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { courseFor, findLesson } from '../../src/package/course.js';
import { isAccepted } from '../../src/puzzles/scoring.js';
import { judgeText } from '../support/jobs.js';

describe.each(LANGUAGE_IDS)('the %s course', (language) => {
  const lessons = courseFor(language);
  const verdictOf = ({ puzzle }, text) => judgeText(text, puzzle, { language, seed: '' });

  it('has at least eight lessons, each with its own id', () => {
    expect(new Set(lessons.map(({ id }) => id)).size).toBe(lessons.length);
    expect(lessons.length).toBeGreaterThanOrEqual(8);
  });

  it.each(lessons)('$id is passed by its solution, and not by the valid code that it starts from', (lesson) => {
    expect(verdictOf(lesson, lesson.solution)).toSatisfy(isAccepted);
    const start = verdictOf(lesson, lesson.start);
    expect([isAccepted(start), start.rejection]).toEqual([false, undefined]);
    expect(run({ language, ...lesson.demo }).status).toBe('halted');
    expect([lesson.hints.length > 0, lesson.idea.length < 300]).toEqual([true, true]);
  });

  it('names a button, a command or the lines of a form only in its remarks for chat', () => {
    const shared = lessons.flatMap(({ idea, task, hints }) => [idea, task, ...hints]);
    expect(shared.filter((text) => /\*\*|\btap\b|`\/[a-z]|`r\dc\d /i.test(text))).toEqual([]);
  });
});

it("the example of CPU's comparison prints something else for each branch", () => {
  const { demo } = courseFor('cpu').find(({ id }) => id === 'cpu.compare');
  expect(['EE', 'EF'].map((input) => run({ ...demo, input }).output.join(''))).toEqual(['Y', 'N']);
});

it.each([
  ['runes', 'print w input cells sums if loop list letters runes compare equal'],
  ['kreslo', 'print stack input dup arrows registers skip loop list row'],
  ['cpu', 'print input next add jump compare loop memory count'],
  ['azimuth', 'print sums input steps if turn loop arrays list fill tens'],
  ['brainfuck', 'print input letters tape loop add multiply if list copy equal'],
] as const)('the %s lessons keep the ids and numbers that progress and addresses hold', (language, released) => {
  const ids = released.split(' ').map((id) => `${language}.${id}`);
  expect(ids.map((id) => findLesson(id)?.number)).toEqual(ids.map((_, index) => index + 1));
});
