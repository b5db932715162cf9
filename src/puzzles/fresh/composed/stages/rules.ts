import {
  between,
  type Choices,
  type Code,
  type Condition,
  type Constants,
  NO_SLACK,
  type Operation,
  type Span,
  sumOf,
} from '../stage.js';
import { beats, best, exact, fall, high, low, nth, other, parity, repeat, rise, ties, trails } from './conditions.js';

/** Beside a rule that drops or changes values, "the one before" has to say that it means the input's own. */
function asListed(condition: Condition): Condition {
  const words = condition.words
    .replace('one before', 'one listed before it')
    .replace('earlier one', 'one listed before it');
  return { ...condition, words };
}

function filledIn(code: string, constants: Constants): string {
  return code.replace(/{(\w)}/g, (_, name: string) => String(constants[name]));
}

/**
 * Code that does `action` if the condition holds. The action may jump away or change `x`, so a condition with a memory
 * updates that first, and compares with a copy of the old one in `q`.
 */
function onlyIf(condition: Condition, action: string): Operation['code'] {
  return (constants, { language }): Code => {
    const { setup, before = '', comparison, after } = condition.code(constants, language);
    const compared = after ? `q = p; ${after}; if ${comparison.replace('p', 'q')}` : `if ${comparison}`;
    return { setup, each: `${before}; ${compared}: ${filledIn(action, constants)}` };
  };
}

function stop(condition: Condition): Operation {
  return {
    id: `stop-${condition.id}`,
    action: 'stop',
    condition,
    recipe: 'Leave the loop at {first}.',
    choices: (span) => condition.choices(span, true),
    apply(values, constants, target) {
      const at = values.findIndex((_, index) => condition.holds(values, index, constants, target));
      return values.slice(0, at < 0 ? undefined : at);
    },
    code(constants, { language }) {
      const { setup, before = '', comparison, after = '' } = condition.code(constants, language);
      return { setup, each: `${before}; if ${comparison}: goto done; ${after}` };
    },
  };
}

const budget: Operation = {
  id: 'budget',
  action: 'budget',
  hint: 'A total of exactly {k} is still allowed.',
  recipe: 'Keep a sum of the numbers as they come, and leave the loop as soon as it is over {k}.',
  choices: ({ high }) => ({ k: [2 * high, 3 * high] }),
  apply: (values, { k }) => values.filter((_, at) => sumOf(values.slice(0, at + 1)) <= k),
  code: ({ k }) => ({ each: `o = o + x; if o > ${k}: goto done` }),
};

function drop(condition: Condition): Operation {
  return {
    id: `drop-${condition.id}`,
    action: 'drop',
    condition: asListed(condition),
    recipe: 'Pass over {any}.',
    choices: (span) => condition.choices(span, condition === high),
    apply: (values, constants, target) => values.filter((_, at) => !condition.holds(values, at, constants, target)),
    code: onlyIf(condition, 'goto next'),
  };
}

interface Change {
  readonly action: string;
  readonly recipe: string;
  readonly code: string;
  readonly choices?: (span: Span) => Choices;
  make(value: number, constants: Constants): number;
}

function changeIf({ action, recipe, code, choices, make }: Change, condition: Condition): Operation {
  return {
    id: `${action}-${condition.id}`,
    action,
    condition: asListed(condition),
    hasChoice: true,
    recipe: `{when}, ${recipe}`,
    choices: (span) => ({ ...condition.choices(span, false), ...choices?.(span) }),
    apply: (values, constants, target) =>
      values.map((value, at) => (condition.holds(values, at, constants, target) ? make(value, constants) : value)),
    grow: make,
    code: onlyIf(condition, code),
  };
}

function change({ action, recipe, code, choices, make }: Change): Operation {
  return {
    id: action,
    action,
    hasChoice: code.includes('if'),
    recipe,
    choices,
    apply: (values, constants) => values.map((value) => make(value, constants)),
    grow: make,
    code: (constants) => ({ each: filledIn(code, constants) }),
  };
}

const SMALL: () => Choices = () => ({ m: [2, 9] });
const bonus: Change = {
  action: 'bonus',
  recipe: 'add {m}.',
  code: 'x = x + {m}',
  choices: SMALL,
  make: (x, { m }) => x + m,
};
const double: Change = { action: 'double', recipe: 'double it.', code: 'x = x * 2', make: (x) => 2 * x };
const halve: Change = { action: 'halve', recipe: 'divide it by 2.', code: 'x = x / 2', make: (x) => Math.floor(x / 2) };
const fixed: Change = {
  action: 'fixed',
  recipe: 'take {amount} in its place.',
  code: 'x = {m}',
  choices: (span) => ({ m: between(span, 0, 1) }),
  make: (_, { m }) => m,
};

const CHANGES: readonly Change[] = [
  // These two stand for `fixed` under or over a limit, which is the same idea with another constant.
  {
    action: 'cap',
    recipe: 'Bring anything {over} {limit} back to {limit}.',
    code: 'if x > {k}: x = {k}',
    choices: (span) => ({ ...NO_SLACK, k: between(span, 0.45, 0.8) }),
    make: (x, { k, slack }) => (x > k + slack ? k : x),
  },
  {
    action: 'floor',
    recipe: 'Raise anything {under} {limit} to {limit}.',
    code: 'if x < {k}: x = {k}',
    choices: (span) => ({ ...NO_SLACK, k: between(span, 0.2, 0.55) }),
    make: (x, { k, slack }) => (x < k + slack ? k : x),
  },
  {
    action: 'excess',
    recipe: 'Take {k} off, but not more than there is.',
    code: 'if x < {k}: x = {k}; x = x - {k}',
    choices: (span) => ({ ...NO_SLACK, k: between(span, 0.1, 0.45) }),
    make: (x, { k, slack }) => (x < k + slack ? 0 : x - k),
  },
  { ...bonus, action: 'plus', recipe: 'Add {m} to each.' },
  { ...double, action: 'times', recipe: 'Double each.' },
  {
    action: 'rest',
    recipe: 'Take each from {k}.',
    code: 'x = {k} - x',
    choices: ({ most }) => ({ k: [most, most + 3] }),
    make: (x, { k }) => k - x,
  },
];

const growingBonus: Operation = {
  id: 'growing-bonus',
  action: 'growing-bonus',
  recipe: 'Count the laps from 1, and add that count to the number.',
  apply: (values) => values.map((value, at) => value + at + 1),
  grow: (value) => value + 10,
  code: () => ({ each: 'f = f + 1; x = x + f' }),
};

/** Adding to exactly one value, or doubling it, is `fixed` with another constant. So `exact` is not among these. */
const ANY = [low, high, other, parity, rise, fall, repeat, best, nth, beats, trails, ties];

/** An idea has at most one rule of each of these sorts on a row, in this order. */
export const STOPS: readonly Operation[] = [...[low, high, exact, rise, fall, repeat].map(stop), budget];
export const DROPS: readonly Operation[] = [low, high, exact, parity, rise, fall, repeat, nth].map(drop);
export const CHANGING: readonly Operation[] = [
  ...ANY.flatMap((condition) => [bonus, double].map((one) => changeIf(one, condition))),
  ...[exact, parity, rise, fall, repeat, nth, beats, trails, ties].map((condition) => changeIf(fixed, condition)),
  ...[high, parity, nth, rise, beats].map((condition) => changeIf(halve, condition)),
  ...CHANGES.map(change),
  growingBonus,
];
