import type { Bounds } from '../formats/puzzle.js';

// A jump is a change of the answer that is out of step with the changes on both sides of it:
//
//     0 0 0 1 1 1    5 6 7 3 4 5    a jump, with one value below it and one above
//     0 0 0 9 0 0                   a jump at one value
//     4 4 4 5 6 7    1 4 9 16 25    no jump, as a program may change rules a value sooner and still be right

/** How an answer depends on one value of the input. */
export interface Curve extends Bounds {
  /** By how much the answer grows between two values. Undefined if either answer is not known. */
  rise(from: number, to: number): bigint | undefined;
}

const SIDES = ['below', 'above', 'at'] as const;
type Side = (typeof SIDES)[number];

/** A value that has to be tested, or else a program can have its jump in the wrong place. */
export interface Jump {
  readonly value: number;
  readonly side: Side;
  readonly size: bigint;
  /** Whether the puzzle mentions this value or the one across the jump. */
  readonly isNamed: boolean;
}

/** For each side, the way to the value across the jump. */
const ACROSS: Readonly<Record<Side, number>> = { below: 1, above: -1, at: 0 };
/** A bend is a value where a curve is not straight, and a jump makes two. Beyond this many, the search stops. */
const MOST_BENDS = 18;

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The size of the jump that a value is on the given side of, if there is one. */
export function jumpSize({ min, max, rise }: Curve, value: number, side: Side): bigint | undefined {
  const riseAfter = (from: number) => (from >= min && from < max ? rise(from, from + 1) : undefined);
  const [first, last] = [side === 'below' ? value : value - 1, side === 'above' ? value - 1 : value];
  // The end of any steep curve stands out from what is before it, so near an end the curve has to be straight.
  const mustBeStraight = isNearEnd({ min, max }, { value, side });
  const standsOut = (from: number, way: number): boolean => {
    const [own, near] = [riseAfter(from), riseAfter(from + way)];
    if (own === undefined || own === near) return false;
    if (near === undefined) return from + way < min || from + way >= max;
    const wobble = magnitude(near - (riseAfter(from + 2 * way) ?? near));
    return mustBeStraight ? wobble === 0n : magnitude(own - near) > 3n * wobble;
  };
  if (!standsOut(first, -1) || !standsOut(last, 1)) return undefined;
  return (riseAfter(first) ?? 0n) - (riseAfter(first - 1) ?? 0n);
}

/** Finds bends between samples, by halving each stretch that does not go on as the one before it. */
function findBends({ min, max, rise }: Curve, samples: readonly number[]): number[] {
  const bends: number[] = [];
  const search = (low: number, high: number): void => {
    if (high <= low || bends.length > MOST_BENDS) return;
    const whole = rise(low, high);
    if (whole === undefined || whole === (rise(low - 1, low) ?? 0n) * BigInt(high - low)) return;
    const middle = low + Math.floor((high - low) / 2);
    if (middle === low) return void bends.push(low);
    search(low, middle);
    search(middle, high);
  };
  const points = [min + 1, ...samples.filter((value) => value > min && value < max).sort((a, b) => a - b), max];
  for (let index = 1; index < points.length; index++) search(points[index - 1], points[index]);
  return bends;
}

/**
 * The jumps that look like a puzzle's thresholds, and how many bends the curve has.
 *
 * @param named the values that the puzzle mentions. They are always tried, as samples can miss a narrow jump.
 */
export function findJumps(
  curve: Curve,
  samples: readonly number[],
  named: readonly number[],
): { jumps: Jump[]; bends: number } {
  const { min, max } = curve;
  const inside = named.filter((value) => value > min && value < max);
  const jumpAt = (value: number, side: Side): Jump | undefined => {
    const size = jumpSize(curve, value, side);
    const isNamed = inside.includes(value) || inside.includes(value + ACROSS[side]);
    return size === undefined ? undefined : { value, side, size, isNamed };
  };
  const jumpsNear = (middle: number): Jump[] =>
    [middle - 1, middle, middle + 1].flatMap((value) => SIDES.flatMap((side) => jumpAt(value, side) ?? []));
  // The named values go first, as a slow reference may not get through the samples.
  const likely = inside.flatMap(jumpsNear);
  const bends = findBends(curve, samples);
  const found = [...likely, ...bends.flatMap(jumpsNear)].sort((a, b) => a.value - b.value);
  const all = [...new Map(found.map((jump) => [`${jump.value} ${jump.side}`, jump])).values()];
  // A jump that comes again at the multiples of its value, as in “divide by 60”, is arithmetic and no threshold.
  const repeats = ({ value, side, size }: Jump): boolean => {
    const period = value + (side === 'below' ? 1 : 0);
    const places = [1, 2, 3]
      .map((times) => value + times * period)
      .filter((one) => one >= min && one <= max && one + ACROSS[side] <= max);
    const again = places.map((place) => jumpAt(place, side));
    return (
      period !== 0 &&
      again.some((one) => !one?.isNamed) &&
      again.every((one) => 2n * magnitude(one?.size ?? 0n) > magnitude(size))
    );
  };
  // On a busy curve, such as that of the primes, much looks like a jump by chance.
  const isBusy = bends.length > MOST_BENDS;
  const patterns = all.filter((jump) => repeats(jump) || (isBusy && !jump.isNamed)).map(({ size }) => size);
  const isSure = (jump: Jump): boolean =>
    !isNearEnd(curve, jump) || (jump.isNamed ? !isBusy : bends.length === 2 && jump.side !== 'at');
  const jumps = all.filter((jump) => !patterns.includes(jump.size) && isSure(jump));
  return { jumps, bends: bends.length };
}

/** Near an end of its range there is little to compare a jump with, and a mere bend can look like one. */
export function isNearEnd({ min, max }: Bounds, { value, side }: Pick<Jump, 'value' | 'side'>): boolean {
  return value - (side === 'below' ? 2 : 3) < min || value + (side === 'above' ? 2 : 3) > max;
}
