/** Which rows of stages may become ideas, and when two ideas are the same. */
import { createHash } from 'node:crypto';
import {
  answerOf,
  type Instance,
  ideaNamed,
  leavesOut,
  programFor,
  questionsFor,
} from '../dist/puzzles/fresh/composed/idea.js';
import { quickRoll, randomInput, rollInstance } from '../dist/puzzles/fresh/composed/instance.js';
import { allConstants } from '../dist/puzzles/fresh/composed/near-misses.js';
import type { Choices, Constants, Idea, Operation, Source } from '../dist/puzzles/fresh/composed/stage.js';
import { CHANGING, DROPS, STOPS } from '../dist/puzzles/fresh/composed/stages/rules.js';
import { SOURCES } from '../dist/puzzles/fresh/composed/stages/sources.js';
import { storiesFor } from '../dist/puzzles/fresh/composed/statement.js';

function ruleRows({ isRow }: Source): Operation[][] {
  const sorts = isRow ? [STOPS, DROPS, CHANGING] : [CHANGING, CHANGING];
  const pairs = sorts.flatMap((sort, index) =>
    sort.flatMap((first) => sorts.slice(index + 1).flatMap((later) => later.map((second) => [first, second]))),
  );
  return [[], ...[...new Set(sorts.flat())].map((rule) => [rule]), ...pairs];
}

/**
 * Rules and questions that together are another idea, with constants too far off for `likenessOf` to notice. Taking 5
 * off and asking how far that is from 20 is raising to 5 and asking about 25.
 */
const OTHERS_IN_DISGUISE = [
  /^excess (?:missing|miss|balance|short)$/,
  /^plus (?:balance|short)$/,
  /^(?:excess|cap|floor|bonus-high|double-high) grade$/,
  /^fixed-\w+ total$/,
  /^stop-(?:rise|fall) (?:streaks|first-place)-(?:low|high)$/,
];

function isSensible({ source, rules, question }: Idea): boolean {
  const operations = [...rules, question];
  const conditions = operations.flatMap(({ condition }) => condition ?? []);
  const names = [...operations.map(({ action }) => action), ...conditions.map(({ id }) => id)];
  if (new Set(names).size < names.length || names.some((name) => source.allows?.split(' ').includes(name) === false))
    return false;
  if (source.isOnLetters && names.includes('parity')) return false;
  if (rules.some(({ id }) => OTHERS_IN_DISGUISE.some((pair) => pair.test(`${id} ${question.id}`)))) return false;
  const remembering = conditions.filter(({ hasMemory }) => hasMemory);
  const withTarget = conditions.filter(({ hasTarget }) => hasTarget);
  if (!source.isRow) {
    const hasChoice = [source, ...operations].some((stage) => stage.hasChoice);
    const mostRules = { give: 2, either: 0 }[question.action] ?? 1;
    // One letter alone has too few inputs to be tested on.
    const isTooSmall = source.id === 'letter-single' && withTarget.length === 0;
    // Among many possible amounts, a tie is too rare to be worth a rule.
    const isFarFetched = names.includes('ties') && ['single', 'product', 'weighted', 'sum3'].includes(source.id);
    const isShort = withTarget.length < 2 && rules.length <= mostRules;
    return hasChoice && remembering.length === 0 && isShort && !isTooSmall && !isFarFetched;
  }
  // After some values were dropped, a rule about "the one before" or "the second" could be read in two ways.
  const drop = rules.find(({ action }) => action === 'drop');
  const countsPlaces = rules[1]?.condition?.hasMemory || rules[1]?.id === 'growing-bonus';
  const isUnclear = drop && (countsPlaces || (drop.condition?.hasMemory && question.isOnOrder));
  // A load has to hold any one value, and only a rule that leaves values out gives something to count.
  const isIdle = question.id === 'count' ? !rules.some(leavesOut) : question.id === 'loads' && !rules.every(leavesOut);
  return remembering.length < 2 && withTarget.length === 0 && !isUnclear && !isIdle;
}

export function allIdeas(): Idea[] {
  return SOURCES.flatMap((source) =>
    ruleRows(source).flatMap((rules) => questionsFor(source).map((question) => ({ source, rules, question }))),
  ).filter((idea) => isSensible(idea) && storiesFor(idea).length > 0);
}

/** Ideas that a written family, a built-in puzzle, a lesson or an example has already. */
export const PUBLISHED = [
  'list each',
  'list times each',
  'list total',
  'list largest',
  'list running',
  'list drop-exact each',
  'list how-many-high',
  'list drop-nth total',
  'list streak-high',
  'list loads',
  'digits total',
  'single bonus-low give',
  'sum fixed-exact give',
  'larger give',
  'smaller give',
  'largest3 give',
  'gap give',
  'gap reward',
  'letter-larger cap give',
  'letter-larger give',
  'letter-smaller give',
  'walk each',
].map(ideaNamed);

/** Whether a person could work it out from five examples: it has one rule at most, and then a plain question. */
export function isGuessable({ source, rules, question }: Idea): boolean {
  const isPlain = ['each', 'total', 'running', 'count', 'largest', 'last', 'give'].includes(question.id);
  const showsRow = !source.isRow || source.id === 'list' || source.id === 'digits' || question.id === 'each';
  return showsRow && rules.length + Number(!isPlain) <= 1;
}

/** Each constant is tried at the middle of its range, and one below and above that. */
function near(choices: Choices = {}): Constants[] {
  const middle = ([least, most]: readonly number[]): [number, number] => {
    const at = (least + most) >> 1;
    return [Math.max(least, at - 1), Math.min(most, at + 1)];
  };
  return allConstants(Object.fromEntries(Object.entries(choices).map(([name, range]) => [name, middle(range)])));
}

/**
 * Marks of an idea. Two ideas that share one are the same: they give the same answers for some constants, or their
 * programs differ only in constants.
 */
export function likenessOf(idea: Idea): string[] {
  const instance = rollInstance(idea, 6, (least) => least);
  if (!instance) return [];
  const roll = quickRoll(1);
  const ranges = instance.ranges.map((range) =>
    range.length ? { ...range, max: 9, length: { min: 1, max: 8 } } : range,
  );
  const inputs = Array.from({ length: 150 }, () => randomInput(ranges, roll));
  const span = ranges[0].length ? { low: 1, high: 9, most: 9 } : instance.span;
  // Every limit is tried in one range, so that "under 5" in one stage can meet "over 4" in another.
  const limit = (span.low + span.high) >> 1;
  const choicesOf = ({ choices }: Operation): Choices => {
    const own = choices?.(span) ?? {};
    return own.k && own.k[1] > 4 && own.k[0] < span.high ? { ...own, k: [limit - 1, limit + 1] } : own;
  };
  const readings = instance.operations.reduce<Instance['operations'][]>(
    (all, { stage }) =>
      all.flatMap((operations) => near(choicesOf(stage)).map((constants) => [...operations, { stage, constants }])),
    [[]],
  );
  // Putting a value in its own place changes nothing, so it would look like the idea without that rule.
  const isIdle = ({ stage, constants: { k, m } }: Instance['operations'][number]): boolean =>
    stage.id === 'fixed-exact' && k === m;
  const answers = readings
    .filter((operations) => !operations.some(isIdle))
    .map((operations) => inputs.map((input) => answerOf({ ...instance, operations }, input)));
  const varied = answers.filter((all) => new Set(all).size > 1).map((all) => `${inputs[0]} ${all}`);
  const programs = (['runes', 'azimuth'] as const).flatMap((language) => programFor(instance, language) ?? []);
  const shapes = programs.map((program) => program.replace(/(?<!\$|set |read |goto |\d)\d+/g, '#'));
  return [...varied, ...shapes].map((text) => createHash('sha1').update(text).digest('base64'));
}
