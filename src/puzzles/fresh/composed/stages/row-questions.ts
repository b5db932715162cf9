import { beyondAll, type Choices, type Constants, NO_SLACK, type Question, type Span, sumOf } from '../stage.js';
import { CONDITION_QUESTIONS } from './condition-questions.js';

// A question's code keeps its answer in `r`, and whatever else it has to remember in `g`, `h` and `j`.

const OR_0 = '{none}';
const OR_NOTHING = 'That may leave nothing.';

const largestOf = (values: readonly number[]): number => Math.max(0, ...values);
const smallestOf = (values: readonly number[]): number => (values.length > 0 ? Math.min(...values) : 0);
const runningTotals = (values: readonly number[]): number[] => values.map((_, at) => sumOf(values.slice(0, at + 1)));
const rises = (values: readonly number[]): number[] =>
  values.slice(1).map((value, at) => Math.max(0, value - values[at]));
const capacity = ({ high }: Span): Choices => ({ k: [2 * high, 3 * high] });

/** What a store holds after each value has gone in and `k` have been taken out, as far as there were that many. */
function balances(values: readonly number[], { k, slack = 0 }: Constants): number[] {
  let held = 0;
  return values.map((value) => {
    held = held + value < k + slack ? 0 : held + value - k;
    return held;
  });
}

const DRAIN = ({ low, high }: Span): Choices => ({
  ...NO_SLACK,
  k: [Math.round((low + high) / 3), Math.round((low + high) / 2)],
});
const drained = (k: number): string => `g = g + x; if g < ${k}: g = ${k}; g = g - ${k}`;

const PLAIN: readonly Omit<Question, 'action'>[] = [
  {
    id: 'each',
    words: 'Give the {measure} of each of {them}, in order.',
    ifNone: OR_NOTHING,
    hint: 'Each {one} can be dealt with as it comes.',
    recipe: 'Make what you have the next part of your answer.',
    apply: (values) => [...values],
    code: () => ({ each: 'print x' }),
  },
  {
    id: 'total',
    adds: true,
    words: 'What is the total {measure} of {them}?',
    hint: 'Keep one total from lap to lap.',
    recipe: 'Add what you have to a total, and give that at the end.',
    apply: (values) => [sumOf(values)],
    code: () => ({ each: 'r = r + x', end: 'print r' }),
  },
  {
    id: 'running',
    adds: true,
    words: 'After each of {them}, give the total {measure} so far.',
    ifNone: OR_NOTHING,
    hint: 'Keep one total from lap to lap.',
    recipe: 'Add what you have to a total, and make that the next part of your answer.',
    apply: runningTotals,
    code: () => ({ each: 'r = r + x; print r' }),
  },
  {
    id: 'count',
    hint: 'You need a count, not a sum.',
    recipe: 'Add 1 to a count for each that is left, and give that at the end.',
    apply: (values) => [values.length],
    code: () => ({ each: 'r = r + 1', end: 'print r' }),
  },
  {
    id: 'last',
    words: 'Give the {measure} of the last of {them}.',
    ifNone: OR_0,
    hint: 'You cannot know that one is the last until later, so remember each.',
    recipe: 'Store what you have in the same place every time, and give what is there at the end.',
    apply: (values) => [values.at(-1) ?? 0],
    code: () => ({ each: 'r = x', end: 'print r' }),
  },
  {
    id: 'previous',
    isOnOrder: true,
    words: 'Give the {measure} of the last but one of {them}, or 0 if there are fewer than two.',
    hint: 'You cannot know which are the last until later, so always remember two.',
    recipe: 'Move the newest number to the place of the one before, and store what you have as the newest.',
    apply: (values) => [values.at(-2) ?? 0],
    code: () => ({ each: 'r = g; g = x', end: 'print r' }),
  },
  {
    id: 'last-two',
    isOnOrder: true,
    words: 'What is the total {measure} of the last two of {them}? If there is only one, give its own.',
    ifNone: OR_0,
    hint: 'You cannot know which are the last until later, so always remember two.',
    recipe:
      'Move the newest number to the place of the one before, and store what you have as the newest. Add the two at the end.',
    apply: (values) => [sumOf(values.slice(-2))],
    code: () => ({ each: 'g = r; r = x', end: 'r = r + g; print r' }),
  },
  {
    id: 'neighbours',
    isOnOrder: true,
    words: 'For each of {them}, give its {measure} plus that of the one before. The first stands alone.',
    ifNone: OR_NOTHING,
    hint: 'Remember the number before, which starts at 0.',
    recipe:
      'Add what you have to the number before, make that the next part of your answer, and then remember it in its turn.',
    apply: (values) => values.map((value, at) => value + (values[at - 1] ?? 0)),
    code: () => ({ each: 'g = g + x; print g; g = x' }),
  },
  {
    id: 'turns',
    adds: true,
    ifNone: OR_0,
    hint: 'Keep two totals, and swap them in every lap.',
    recipe: 'Add what you have to the total that was not added to last time. At the end, give the one that was.',
    apply: (values) => [sumOf(values.filter((_, at) => (values.length - at) % 2 === 1))],
    code: () => ({ each: 'g = g + x; h = g; g = r; r = h', end: 'print r' }),
  },
  {
    id: 'largest',
    words: 'Give the {measure} of the {greatest} of {them}.',
    ifNone: OR_0,
    hint: 'Remember the largest so far.',
    recipe: 'Start it at 0, and replace it whenever you have a larger number.',
    choices: () => NO_SLACK,
    apply: (values, { slack }) => [values.reduce((kept, value) => (value > kept + slack ? value : kept), 0)],
    code: () => ({ each: 'if x >= r: r = x', end: 'print r' }),
  },
  {
    id: 'smallest',
    words: 'Give the {measure} of the {least} of {them}.',
    ifNone: OR_0,
    hint: 'Remember the smallest so far, and think about what it should start at.',
    recipe: 'Start the smallest so far above every number, and replace it whenever you have a smaller one.',
    apply: (values) => [smallestOf(values)],
    code: (_, { language, mayBeEmpty }) => ({
      setup: `r = ${beyondAll(language)}`,
      each: 'if x <= r: r = x',
      end: `${mayBeEmpty ? `if r = ${beyondAll(language)}: r = 0` : ''}; print r`,
    }),
  },
  {
    id: 'spread',
    words: 'By how many {unit} do the {greatest} and the {least} of {them} differ?',
    ifNone: OR_0,
    hint: 'Remember both the largest and the smallest so far.',
    recipe: 'Start the largest at 0 and the smallest above every number. At the end, take one from the other.',
    apply: (values) => [largestOf(values) - smallestOf(values)],
    code: (_, { language, mayBeEmpty }) => ({
      setup: `g = ${beyondAll(language)}`,
      each: 'if x >= r: r = x; if x <= g: g = x',
      end: `${mayBeEmpty ? 'if g >= r: g = r' : ''}; r = r - g; print r`,
    }),
  },
  {
    id: 'tied',
    words: 'How many of {them} tie for the {greatest}? If it stands alone, that is 1.',
    ifNone: OR_0,
    hint: 'Remember the largest so far, and how often you have met it.',
    recipe: 'A larger number replaces it and sets the count to 0. Then add 1 to the count if the two are equal.',
    apply: (values) => [values.filter((value) => value === largestOf(values)).length],
    code: () => ({ each: 'if x < g: goto next; if x != g: r = 0; g = x; r = r + 1', end: 'print r' }),
  },
  {
    id: 'second',
    words:
      'Give the {measure} of the second {greatest} of {them}, which may tie with the first. Give 0 if there are fewer than two.',
    hint: 'Remember the two largest so far.',
    recipe: 'A number above the second largest replaces it. If it is above the largest too, swap the two.',
    apply: (values) => [values.toSorted((a, b) => b - a)[1] ?? 0],
    code: () => ({ each: 'if x >= r: r = x; if x < g: goto next; r = g; g = x', end: 'print r' }),
  },
  {
    id: 'where',
    isOnOrder: true,
    words: 'Which of {them} is the {greatest}? Give its place, counting from 1, and in a tie the earliest.',
    ifNone: OR_0,
    hint: 'Remember the largest so far, and also where it was.',
    recipe: 'Count the places. When a number is above the largest so far, note both it and its place.',
    choices: () => NO_SLACK,
    apply: (values, { slack }) => [
      values.reduce((place, value, at) => (value > (values[place - 1] ?? 0) + slack ? at + 1 : place), 0),
    ],
    code: () => ({ each: 'j = j + 1; unless x > g: goto next; g = x; r = j', end: 'print r' }),
  },
  {
    id: 'pair',
    isOnOrder: true,
    words: 'What is the greatest total {measure} of two of {them} in a row? If there is only one, give its own.',
    ifNone: OR_0,
    hint: 'Remember the number before, and the best total so far.',
    recipe: 'Add each number to the one before, which starts at 0, and keep the largest of those sums.',
    apply: (values) => [largestOf(values.map((value, at) => value + (values[at - 1] ?? 0)))],
    code: () => ({ each: 'g = g + x; if g >= r: r = g; g = x', end: 'print r' }),
  },
  {
    id: 'jump',
    isOnOrder: true,
    words: 'By how many {unit} at most is one of {them} {more} than the one just before? Give 0 if none is {more}.',
    hint: 'Remember the number before, and the biggest rise so far.',
    recipe: 'When a number is above the one before, take the difference, and keep the largest of those.',
    apply: (values) => [largestOf(rises(values))],
    code: (_, { language }) => ({
      setup: `g = ${beyondAll(language)}`,
      each: 'if x <= g: g = x; g = x - g; if g >= r: r = g; g = x',
      end: 'print r',
    }),
  },
  {
    id: 'rises',
    isOnOrder: true,
    adds: true,
    words:
      'Each time that one of {them} is {more} than the one before, note by how many {unit}. What do those rises add up to?',
    hint: 'Remember the number before. A fall takes nothing away.',
    recipe: 'When a number is above the one before, add the difference to a total.',
    apply: (values) => [sumOf(rises(values))],
    code: (_, { language }) => ({
      setup: `g = ${beyondAll(language)}`,
      each: 'if x <= g: g = x; g = x - g; r = r + g; g = x',
      end: 'print r',
    }),
  },
  {
    id: 'reach',
    isOnOrder: true,
    adds: true,
    words:
      'How many of {them}, from the first on, does it take to make {k} {unit} or more? Give 0 if all together fall short.',
    hint: 'Keep both a total and a count. Exactly {k} is enough.',
    recipe: 'Add to the total and count. As soon as the total is {k} or more, the count is the answer.',
    choices: ({ high }) => ({ k: [high + 2, 2 * high] }),
    apply: (values, { k }) => [runningTotals(values).findIndex((total) => total >= k) + 1],
    code: ({ k }) => ({ each: `j = j + 1; g = g + x; if g < ${k}: goto next; r = j; goto done`, end: 'print r' }),
  },
  {
    id: 'fits',
    hint: 'One that does not fit is no reason to stop: a later one may.',
    recipe: 'Add what you have to a copy of the total. If that is at most {k}, it is the new total.',
    choices: capacity,
    apply: (values, { k }) => [values.reduce((held, value) => (held + value <= k ? held + value : held), 0)],
    code: ({ k }) => ({ each: `g = r + x; if g <= ${k}: r = g`, end: 'print r' }),
  },
  {
    id: 'loads',
    hint: 'Keep the size of the present load, and count each load when it is begun.',
    recipe:
      'Add what you have to the load. If that is over {k}, count a new load, which holds only that. Starting with a full load saves a special case.',
    choices: ({ most }) => ({ k: [most + 2, 2 * most] }),
    apply(values, { k }) {
      let load = k;
      const begins = (value: number): boolean => {
        const isOver = load + value > k;
        load = isOver ? value : load + value;
        return isOver;
      };
      return [values.filter(begins).length];
    },
    code: ({ k }) => ({
      setup: `g = ${k}`,
      each: `g = g + x; if g <= ${k}: goto next; g = x; r = r + 1`,
      end: 'print r',
    }),
  },
  {
    id: 'balance',
    adds: true,
    hint: 'What is missing once is not owed later, so the order matters.',
    recipe: 'Add what you have to a store. Then take {k} out, or empty it if it holds less.',
    choices: DRAIN,
    apply: (values, constants) => [balances(values, constants).at(-1) ?? 0],
    code: ({ k }) => ({ each: drained(k), end: 'print g' }),
  },
  {
    id: 'short',
    adds: true,
    hint: 'Follow the store as it fills and empties. Exactly {k} is enough.',
    recipe: 'Add what you have to a store. If it holds under {k}, count that and empty it. Otherwise take {k} out.',
    choices: DRAIN,
    apply(values, constants) {
      const after = balances(values, constants);
      return [values.filter((value, at) => (after[at - 1] ?? 0) + value < constants.k).length];
    },
    code: ({ k }) => ({
      each: `g = g + x; if g >= ${k}: goto enough; r = r + 1; g = ${k}; enough:; g = g - ${k}`,
      end: 'print r',
    }),
  },
];

export const ROW_QUESTIONS: readonly Question[] = [
  ...PLAIN.map((question) => ({ ...question, action: question.id })),
  ...CONDITION_QUESTIONS,
];
