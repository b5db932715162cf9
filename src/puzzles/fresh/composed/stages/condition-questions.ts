/** The questions that ask where in a row a condition holds. */
import type { Condition, Question } from '../stage.js';
import { best, exact, fall, high, low, parity, repeat, rise } from './conditions.js';

interface AboutCondition extends Pick<Question, 'action' | 'words' | 'hint' | 'recipe' | 'isOnOrder' | 'ifNone'> {
  readonly conditions: readonly Condition[];
  /** `?` stands for the comparison, and `~` for the place where the condition notes the value. */
  readonly each: string;
  answer(marks: readonly boolean[]): number[];
}

const streaks = (marks: readonly boolean[]): number[] =>
  (marks.map(Number).join('').match(/1+/g) ?? []).map(({ length }) => length);

const ABOUT_CONDITIONS: readonly AboutCondition[] = [
  {
    action: 'how-many',
    conditions: [low, high, exact, parity, rise, fall, repeat, best],
    words: 'How many of {them} are {test}?',
    hint: 'You need a count, not a sum.',
    recipe: 'Add 1 to a count for each that is {test}.',
    each: 'if ?: r = r + 1; ~',
    answer: (marks) => [marks.filter(Boolean).length],
  },
  {
    action: 'marks',
    conditions: [high, exact, parity, rise, fall, repeat, best],
    words: 'For each of {them}, give 1 if it is {test}, and 0 if not.',
    ifNone: 'If there are none, give nothing.',
    recipe: 'Make 1 the next part of your answer if it is {test}, and otherwise 0.',
    each: 'r = 0; if ?: r = r + 1; print r; ~',
    answer: (marks) => marks.map(Number),
  },
  {
    action: 'first-place',
    conditions: [low, high, exact, parity, rise, fall, repeat],
    isOnOrder: true,
    words: 'Which of {them} is the first to be {test}? Give its place, counting from 1, or 0 if none is.',
    hint: 'Once you have found it, nothing later may change the answer.',
    recipe: 'Count the places, and leave the loop at the first that is {test}. If the loop ends by itself, give 0.',
    each: 'j = j + 1; if ?: r = j; if r != 0: goto done; ~',
    answer: (marks) => [marks.indexOf(true) + 1],
  },
  {
    action: 'last-place',
    conditions: [low, high, exact, parity, rise, fall, repeat],
    isOnOrder: true,
    words: 'Which of {them} is the last to be {test}? Give its place, counting from 1, or 0 if none is.',
    hint: 'Note the place of each that you find, and the last one stays.',
    recipe: 'Count the places, and note the place of each that is {test}.',
    each: 'j = j + 1; if ?: r = j; ~',
    answer: (marks) => [marks.lastIndexOf(true) + 1],
  },
  {
    action: 'streak',
    conditions: [low, high, exact, parity, rise, fall, repeat],
    isOnOrder: true,
    words: 'Tick each of {them} that is {test}. What is the greatest number of ticks in a row?',
    hint: 'Keep the length of the present run of ticks, and of the longest so far.',
    recipe: 'Add 1 to the length of the run if it is {test}, and otherwise set that to 0. Keep the longest.',
    each: 'g = g + 1; unless ?: g = 0; ~; if g >= r: r = g',
    answer: (marks) => [Math.max(0, ...streaks(marks))],
  },
  {
    action: 'streaks',
    conditions: [low, high, exact, parity, rise, fall],
    isOnOrder: true,
    words: 'Tick each of {them} that is {test}. How many separate runs of ticks are there? A tick alone is a run too.',
    hint: 'Count each run of ticks at its start.',
    recipe:
      'Add 1 to the length of the run if it is {test}, and otherwise set that to 0. Count the times that it becomes 1.',
    each: 'g = g + 1; unless ?: g = 0; ~; if g = 1: r = r + 1',
    answer: (marks) => [streaks(marks).length],
  },
];

function about({ conditions, each, answer, ...rest }: AboutCondition): Question[] {
  return conditions.map((condition) => ({
    ...rest,
    id: `${rest.action}-${condition.id}`,
    condition,
    isOnOrder: rest.isOnOrder ?? condition.hasMemory,
    choices: (span) => condition.choices(span, false),
    apply: (values, constants, target) => answer(values.map((_, at) => condition.holds(values, at, constants, target))),
    code(constants, { language }) {
      const { setup, before = '', comparison, after = '' } = condition.code(constants, language);
      const own = each
        .replace(/(?:if|unless) \?/, (word) => `${before}; ${word.replace('?', comparison)}`)
        .replace('~', after);
      return { setup, each: own, end: each.includes('print') ? '' : 'print r' };
    },
  }));
}

export const CONDITION_QUESTIONS: readonly Question[] = ABOUT_CONDITIONS.flatMap(about);
