import { between, type Condition, NO_SLACK, type Question } from '../stage.js';
import { beats, high, parity, trails } from './conditions.js';

/** Swapping the two answers turns "over" into "under", so only one of each such pair is here. */
function either(condition: Condition): Question {
  return {
    id: `either-${condition.id}`,
    action: 'either',
    condition,
    hasChoice: true,
    recipe: 'Start the answer at {otherwise}, and make it {amount} if what you have is {test}.',
    choices: (span) => ({ ...condition.choices(span, false), m: [5, 9], q: [2, 4] }),
    apply: (values, constants, target) => [condition.holds(values, 0, constants, target) ? constants.m : constants.q],
    code(constants, { language }) {
      const { before = '', comparison } = condition.code(constants, language);
      const { m, q } = constants;
      // Kreslo can multiply by a comparison.
      if (language === 'kreslo')
        return { each: `${before}; if ${comparison}: r = r + ${m - q}; r = r + ${q}; print r` };
      return { setup: `r = ${q}`, each: `${before}; if ${comparison}: r = ${m}; print r` };
    },
  };
}

const PLAIN: readonly Omit<Question, 'action'>[] = [
  { id: 'give', recipe: '', apply: (values) => [...values], code: () => ({ each: 'print x' }) },
  {
    id: 'reward',
    recipe: 'Last, multiply by {m}.',
    choices: () => ({ m: [2, 4] }),
    apply: ([x], { m }) => [x * m],
    grow: (x, { m }) => x * m,
    code: ({ m }) => ({ each: `x = x * ${m}; print x` }),
  },
  {
    id: 'missing',
    hasChoice: true,
    hint: 'The answer is never below 0.',
    recipe: 'Bring anything over {k} down to {k}, and take it from {k}.',
    choices: (span) => ({ ...NO_SLACK, k: between(span, 0.6, 0.9) }),
    apply: ([x], { k, slack }) => [x > k + slack ? 0 : k - x],
    code: ({ k }) => ({ each: `if x > ${k}: x = ${k}; x = ${k} - x; print x` }),
  },
  {
    id: 'miss',
    hasChoice: true,
    hint: 'Which to take from which depends on which is larger.',
    recipe: 'Compare with {k}, and take the smaller from the larger.',
    choices: (span) => ({ ...NO_SLACK, k: between(span, 0.3, 0.7) }),
    apply: ([x], { k, slack }) => [x < k + slack ? k - x : x - k],
    code: ({ k }) => ({ each: `r = x - ${k}; if x < ${k}: r = ${k} - x; print r` }),
  },
  {
    id: 'grade',
    hasChoice: true,
    hint: 'Each limit that is reached adds 1 to the answer.',
    recipe: 'Start the answer at 0. Add 1 if you have {k} or more, and 1 again if you have {m} or more.',
    choices: (span) => ({ k: between(span, 0.15, 0.4), m: between(span, 0.6, 0.85) }),
    apply: ([x], { k, m }) => [Number(x >= k) + Number(x >= m)],
    code: ({ k, m }) => ({ each: `if x >= ${k}: r = r + 1; if x >= ${m}: r = r + 1; print r` }),
  },
  {
    id: 'packs',
    hint: 'Dividing rounds down, and you need to round up.',
    recipe: 'Last, add one less than {m}, and divide by {m}.',
    choices: () => ({ ...NO_SLACK, m: [3, 6] }),
    apply: ([x], { m, slack }) => [Math.ceil((x + slack) / m)],
    code: ({ m }) => ({ each: `x = x + ${m - 1}; x = x / ${m}; print x` }),
  },
];

export const AMOUNT_QUESTIONS: readonly Question[] = [
  ...PLAIN.map((question) => ({ ...question, action: question.id })),
  ...[high, parity, beats, trails].map(either),
];
