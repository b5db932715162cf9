import type { Range } from '../../../formats/puzzle.js';
import type { Dice } from '../family.js';
import type { Input, Instance } from './idea.js';
import { type Choices, type Constants, type Idea, type Span, sumOf } from './stage.js';

/** A cell of Runes or Brainfuck holds no more than this. */
const LARGEST_BYTE = 255;

export type Roll = Dice['roll'];

/** Trying out an instance takes thousands of rolls, and the dice's own, which are hashes, would be too slow for that. */
export function quickRoll(seed: number): Roll {
  let state = seed;
  return (least, most) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
}

export function boundsOf({ min = 0, max = 0, letters }: Range): [number, number] {
  return letters ? [letters.charCodeAt(0) - 64, letters.charCodeAt(2) - 64] : [min, max];
}

export function randomInput(ranges: readonly Range[], roll: Roll): Input {
  const { length } = ranges[0];
  const each = length ? Array<Range>(roll(length.min, length.max)).fill(ranges[0]) : ranges;
  return each.map((range) => roll(...boundsOf(range)));
}

/** The inputs whose numbers are each at an end of their range. A list is as long as it may be. */
function extremes(ranges: readonly Range[]): Input[] {
  const [{ length, max = 0 }] = ranges;
  if (length) return [Array(length.max).fill(max)];
  return ranges.reduce<Input[]>(
    (all, range) => all.flatMap((input) => boundsOf(range).map((end) => [...input, end])),
    [[]],
  );
}

function chosen(choices: Choices = {}, roll: Roll): Constants {
  return Object.fromEntries(Object.entries(choices).map(([name, [least, most]]) => [name, roll(least, most)]));
}

/**
 * Chooses an idea's constants, so that they fall among the values that its source gives. Undefined if a number could
 * then outgrow a byte.
 *
 * @param most the largest number that suits the story
 */
export function rollInstance({ source, rules, question }: Idea, most: number, roll: Roll): Instance | undefined {
  const constants = chosen(source.choices, roll);
  const inputs = source.inputs(most, constants);
  const sampling = quickRoll(1);
  const sample = Array.from({ length: 60 }, () => source.values(randomInput(inputs, sampling), constants))
    .flat()
    .sort((a, b) => a - b);
  const largest = extremes(inputs).map((input) => source.values(input, constants));
  const [low, high] = [0.05, 0.95].map((share) => sample[Math.floor(share * sample.length)]);
  const span: Span = { low, high, most: Math.max(...largest.flat()) };
  const operations = [...rules, question].map((stage) => ({ stage, constants: chosen(stage.choices?.(span), roll) }));

  const grown = (value: number): number =>
    operations.reduce(
      (sofar, operation) => Math.max(sofar, operation.stage.grow?.(sofar, operation.constants) ?? 0),
      value,
    );
  const needed = largest.flatMap((values) => (question.adds ? [sumOf(values.map(grown))] : values.map(grown)));
  if (!source.isOnLetters && Math.max(...needed) > LARGEST_BYTE) return undefined;
  const target = source.isOnLetters ? { letters: 'A-Z' } : { min: 1, max: Math.ceil(high / 10) * 10 };
  const ranges = operations.some(({ stage }) => stage.condition?.hasTarget) ? [...inputs, target] : inputs;
  return { source: { stage: source, constants }, operations, ranges, span };
}
