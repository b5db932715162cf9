import { between, beyondAll, type Condition, NO_SLACK } from '../stage.js';

export const low: Condition = {
  id: 'low',
  words: 'under {k} {unit}',
  hint: 'Mind that {limit} itself is not {under} {limit}.',
  choices: (span, isRare) => ({ k: isRare ? between(span, 0.2, 0.35) : between(span, 0.25, 0.65) }),
  holds: (values, at, { k }) => values[at] < k,
  code: ({ k }) => ({ comparison: `x < ${k}` }),
};

export const high: Condition = {
  id: 'high',
  words: 'over {k} {unit}',
  hint: 'Mind that {limit} itself is not {over} {limit}.',
  choices: (span, isRare) => ({ k: isRare ? between(span, 0.6, 0.8) : between(span, 0.35, 0.75) }),
  holds: (values, at, { k }) => values[at] > k,
  code: ({ k }) => ({ comparison: `x > ${k}` }),
};

export const exact: Condition = {
  id: 'exact',
  words: 'exactly {k} {unit}',
  hint: 'Only {limit} is special.',
  choices: (span) => ({ k: between(span, 0.1, 0.8) }),
  holds: (values, at, { k }) => values[at] === k,
  code: ({ k }) => ({ comparison: `x = ${k}` }),
};

export const other: Condition = {
  ...exact,
  id: 'other',
  words: 'not exactly {k} {unit}',
  holds: (values, at, { k }) => values[at] !== k,
  code: ({ k }) => ({ comparison: `x != ${k}` }),
};

/** Odd and even are one idea, as they differ only in the remainder. */
export const parity: Condition = {
  id: 'parity',
  words: 'an {odd} number of {unit}',
  hint: 'An odd number leaves 1 when it is divided by 2.',
  choices: () => ({ k: [0, 1] }),
  holds: (values, at, { k }) => values[at] % 2 === k,
  code: ({ k }) => ({ before: 't = x % 2', comparison: k ? 't != 0' : 't = 0' }),
};

const NEIGHBOUR = {
  hint: 'Remember the number before, as it was read. The first has none, so the rule never holds for it.',
  hasMemory: true,
  sparesFirst: true,
  choices: () => NO_SLACK,
} as const;

export const rise: Condition = {
  ...NEIGHBOUR,
  id: 'rise',
  words: '{more} than the one before',
  holds: (values, at, { slack }) => at > 0 && values[at] > values[at - 1] + slack,
  code: (_, language) => ({ setup: `p = ${beyondAll(language)}`, comparison: 'x > p', after: 'p = x' }),
};

export const fall: Condition = {
  ...NEIGHBOUR,
  id: 'fall',
  words: '{less} than the one before',
  holds: (values, at, { slack }) => at > 0 && values[at] < values[at - 1] + slack,
  code: () => ({ comparison: 'x < p', after: 'p = x' }),
};

/** Its memory starts at 0, so it is only for sources whose values do not. */
export const repeat: Condition = {
  ...NEIGHBOUR,
  id: 'repeat',
  words: 'equal to the one before',
  holds: (values, at, { slack }) => at > 0 && values[at] === values[at - 1] + slack,
  code: () => ({ comparison: 'x = p', after: 'p = x' }),
};

export const best: Condition = {
  id: 'best',
  words: '{more} than every earlier one',
  note: 'That goes for the first too.',
  hint: 'You need not remember all the earlier numbers, only the largest.',
  hasMemory: true,
  choices: () => NO_SLACK,
  holds: (values, at, { slack }) => values.slice(0, at).every((earlier) => values[at] > earlier + slack),
  code: () => ({ comparison: 'x > p', after: 'if x >= p: p = x' }),
};

export const nth: Condition = {
  id: 'nth',
  words: 'at a multiple of {k} in the order',
  hint: 'Keep count of where you are, to know when the {kth} has come round.',
  hasMemory: true,
  sparesFirst: true,
  choices: () => ({ k: [2, 4] }),
  holds: (_, at, { k }) => (at + 1) % k === 0,
  code: ({ k }, language) =>
    language === 'kreslo' || language === 'azimuth'
      ? { before: `p = p + 1; t = p % ${k}`, comparison: 't = 0' }
      : { before: `p = p + 1; if p = ${k}: p = 0`, comparison: 'p = 0' },
};

function withTarget(id: string, words: string, sign: string, holds: (lead: number) => boolean): Condition {
  return {
    id,
    words,
    hint: 'The last input is only there to be compared with.',
    hasTarget: true,
    choices: () => NO_SLACK,
    holds: (values, at, { slack }, target) => holds(values[at] - target + slack),
    code: () => ({ comparison: `x ${sign} in` }),
  };
}

export const beats = withTarget('beats', '{more} than {target}', '>', (lead) => lead > 0);
export const trails = withTarget('trails', '{less} than {target}', '<', (lead) => lead < 0);
export const ties = withTarget('ties', 'the same as {target}', '=', (lead) => lead === 0);
