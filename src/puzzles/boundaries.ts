import { attempt } from '../common/problem.js';
import { listed } from '../common/words.js';
import type { PackProgram, Puzzle } from '../formats/puzzle.js';
import type { Printed } from '../machines/machine.js';
import { LANGUAGES } from '../machines/registry.js';
import { type Dial, dialsOf, rangesOf } from './dials.js';
import { countEdges, drawInputs } from './draw.js';
import type { Flaw } from './flaw.js';
import { runReference } from './judge.js';
import { type Curve, findJumps, isNearEnd, type Jump, jumpSize } from './jumps.js';
import { isOnText } from './values.js';

// A boundary is an input next to a jump in the reference's answer, such as 44 and 45 for “at least 45”. A program with
// `>` for `≥` is wrong only there, so random tests seldom catch it. The search uses seeds of its own, because a pack
// that one contest's draw happens to cover is still weak in the next.

/** The work, in steps, that finding boundaries may take for one puzzle. Comparing them with the tests gets as much. */
const BUDGET = 10_000_000;
/** Starting a run, and passing it one value, take about as long as this many steps. */
const [RUN_COST, VALUE_COST] = [2000, 50];
/** How many drawn inputs the search starts from. */
const STARTS = 8;
/** Every value is tried if a puzzle's curves have no more than this in all. Otherwise each curve gets samples. */
const [MOST_TRIED_IN_FULL, SAMPLES] = [2600, 32];
const MOST_NAMED = 20;
/** A jump that moves with the rest of the input counts only on curves as plain as that of “within 5 of b”. */
const BENDS_OF_A_COMPARISON = 4;
/** A boundary counts as left to luck if this many out of so many trial contests draw no test of it. */
const [MISSES, CONTESTS] = [2, 20];
/** Drawing long inputs is slow, so the trial contests end early once they have drawn this many characters. */
const MOST_DRAWN = 50_000;

interface Boundary extends Jump {
  readonly dial: Dial;
  /** Whether the jump stays at its value when the rest of the input changes, as that of “a ≥ b” does not. */
  readonly isFixed: boolean;
}

interface Curves {
  of(dial: Dial): Curve;
  isSpent(): boolean;
}

/** How much one answer is above another. Each place has its own weight, so that a change of order counts too. */
function riseBetween(from: readonly Printed[], to: readonly Printed[]): bigint {
  let rise = 0n;
  for (let place = 0; place < Math.max(from.length, to.length); place++) {
    const [a, b] = [from[place] ?? -1, to[place] ?? -1];
    // CPU's letters go round, so Z to A is a step like any other.
    const change =
      typeof a === 'string' || typeof b === 'string'
        ? BigInt(((String(b).charCodeAt(0) - String(a).charCodeAt(0) + 91) % 26) - 13)
        : BigInt(b) - BigInt(a);
    rise += change * BigInt(101 + place * place);
  }
  return rise;
}

/** Runs the reference for the points of curves, until one budget is spent. */
function curvesOf(puzzle: Puzzle, { language, source }: PackProgram): Curves {
  const program = LANGUAGES[language].parse(source);
  const capped = { ...puzzle, steps: Math.min(puzzle.steps, BUDGET / 10) };
  const known = new Map<string, Printed[] | undefined>();
  let left = BUDGET;
  const answerTo = (input: string): Printed[] | undefined => {
    if (left <= 0 || known.has(input)) return known.get(input);
    const ran = attempt(() => runReference(capped, language, program, input));
    const { steps = 0, output = [] } = ran.ok ? ran.value.machine : {};
    const bytes = (ran.ok && ran.value.machine.weight?.()) || 0;
    left -= RUN_COST + steps + VALUE_COST * (input.length + output.length) + bytes / 100;
    return known.set(input, ran.ok && ran.value.isAnswer ? output : undefined).get(input);
  };
  const of = ({ min, max, inputAt }: Dial): Curve => ({
    min,
    max,
    rise(from, to) {
      const [a, b] = [answerTo(inputAt(from)), answerTo(inputAt(to))];
      return a && b && riseBetween(a, b);
    },
  });
  return { of, isSpent: () => left <= 0 };
}

function isSameField(a: Dial, b: Dial): boolean {
  return a.field === b.field && a.kind === b.kind;
}

/** The letters or numbers that a puzzle mentions, and that could therefore be thresholds for a dial. */
function namedValues({ statement }: Puzzle, { source }: PackProgram, { kind }: Dial): number[] {
  const text = statement.replace(/(?<=\b\d{1,3})[,_.\s](?=\d{3}\b)/g, '');
  // Single digits in the source are left out, as Kreslo and Azimuth build every number from them.
  const values =
    kind === 'letter'
      ? (statement.match(/\b[a-z]\b/gi) ?? []).map((letter) => letter.charCodeAt(0))
      : [...(text.match(/-?\d+/g) ?? []), ...(source.match(/\d{2,}/g) ?? [])].map(Number);
  return [...new Set(values)].slice(0, MOST_NAMED);
}

/**
 * Searches one curve for each field of each start. Comparing a field's curves tells a jump that stays at one value
 * from one that moves with the other fields, and both from a bend that only looks like a jump.
 *
 * @param starts the dials of each input that the search starts from
 */
function findBoundaries(puzzle: Puzzle, reference: PackProgram, starts: readonly Dial[][]): Boundary[] {
  const curves = curvesOf(puzzle, reference);
  // The elements of a list are mostly treated alike, so each start tries only one: the first, the last or the second.
  const chosen = starts.flatMap((all, index) =>
    all
      .filter((dial, place) => place === 0 || !isSameField(dial, all[place - 1]))
      .map((first) => all.filter((one) => isSameField(one, first)).at([0, -1, 1][index % 3]) ?? first),
  );
  const usable = chosen.filter(({ min, max }) => Number.isSafeInteger(min) && Number.isSafeInteger(max));
  const dials = [...new Map(usable.map((one) => [`${one.kind} ${one.field} ${one.inputAt(one.max)}`, one])).values()];
  const searches = dials.map((dial) => {
    if (curves.isSpent()) return { dial, jumps: [], bends: 0 };
    const width = dial.max - dial.min;
    const count = width * dials.length <= MOST_TRIED_IN_FULL ? width : SAMPLES;
    const spread = Array.from({ length: count }, (_, index) => dial.min + Math.round(width * (index / count)));
    // An example may lie in a narrow band that the other samples miss.
    const samples = [...spread, ...usable.filter((one) => isSameField(one, dial)).map(({ value }) => value)];
    const { jumps, bends } = findJumps(curves.of(dial), samples, namedValues(puzzle, reference, dial));
    // A search that was cut short may have seen only the first jump of a pattern.
    return { dial, jumps: jumps.filter(({ isNamed }) => isNamed || !curves.isSpent()), bends };
  });
  return searches.flatMap(({ dial, jumps }) => {
    const ofField = searches.filter((other) => isSameField(other.dial, dial));
    const jumping = ofField.filter((other) => other.jumps.length > 0);
    const bending = ofField.filter(({ bends }) => bends > 0).length;
    const areAllNamed = jumping.length > 1 && jumping.every((other) => other.jumps.every(({ isNamed }) => isNamed));
    // A length is tried with equal elements, so a jump that moves with them belongs to their values.
    const isComparison =
      dial.kind !== 'length' &&
      ofField.every(({ bends }) => bends <= BENDS_OF_A_COMPARISON) &&
      2 * jumping.length >= bending;
    return jumps.flatMap((jump) => {
      const alike = jumping.filter((other) =>
        other.jumps.some(({ value, side }) => value === jump.value && side === jump.side),
      );
      const isCommon = alike.length >= Math.min(3, ofField.length) && 2 * alike.length > bending;
      const counts = isCommon || (isComparison && !isNearEnd(dial, jump));
      const isAllowed = dial.kind !== 'letter' || dial.codes?.includes(jump.value);
      return alike[0].dial === dial && counts && isAllowed ? { ...jump, dial, isFixed: isCommon || areAllNamed } : [];
    });
  });
}

/** Whether an input with these dials is at the boundary, or at the place that the rest of the input moves it to. */
function isTestedBy(
  puzzle: Puzzle,
  all: readonly Dial[],
  { dial, value, side, size, isFixed }: Boundary,
  curves: Curves,
): boolean {
  // Outside text, a word is drawn as several single letters, and any of them can test a rule that holds for each.
  const isOfWord = isFixed && dial.kind === 'letter' && !isOnText(puzzle);
  return all.some((own) => {
    if (!(isOfWord || isSameField(own, dial)) || (isFixed && own.value !== value)) return false;
    if (own.kind === 'length' || own.inputAt(own.value) === dial.inputAt(value)) return true;
    if (curves.isSpent()) return false;
    const curve = curves.of(own);
    // `45 0` tests “a + b ≥ 45” for b too, but the jump shows only by going past the end of b's range.
    const wider = { ...curve, min: Math.min(own.min, own.value - 3), max: Math.max(own.max, own.value + 3) };
    const ownSize = jumpSize(curve, own.value, side) ?? jumpSize(wider, own.value, side);
    if (ownSize === undefined || own.value === value) return ownSize !== undefined;
    return (side === 'at' || ownSize > 0n === size > 0n) && jumpSize(curve, value, side) === undefined;
  });
}

/** The inputs that a puzzle should have as tests, so that no boundary is left to luck. */
export function missingInputs(puzzle: Puzzle, reference: PackProgram): string[] {
  const { examples, tests, draw } = puzzle;
  const ranges = rangesOf(puzzle);
  const dialsIn = (inputs: readonly string[]): Dial[][] => inputs.map((input) => dialsOf(puzzle, ranges, input));
  const drawn = (from: Puzzle, seed: string, count: number): string[] =>
    draw ? drawInputs({ ...from, draw: { ...draw, count } }, seed) : [];
  const written = [...examples, ...tests].map(({ input }) => input);
  // Where there is a draw the hidden tests are no starts, so that adding the missing ones brings up no others.
  const starts = [...written.slice(0, draw ? examples.length : STARTS), ...drawn({ ...puzzle, tests: [] }, '', STARTS)];
  starts.sort((a, b) => a.length - b.length);
  const boundaries = findBoundaries(puzzle, reference, dialsIn(starts));
  if (boundaries.length === 0) return [];

  const curves = curvesOf(puzzle, reference);
  const isMissedBy = (inputs: readonly Dial[][]) => (boundary: Boundary) =>
    !inputs.some((dials) => isTestedBy(puzzle, dials, boundary, curves));
  const isUntested = isMissedBy(dialsIn([...written, ...drawn(puzzle, '', countEdges(puzzle))]));
  const untested = boundaries.filter((boundary) => isUntested(boundary) && !curves.isSpent());
  const misses = new Map<Boundary, number>();
  for (let contest = 0, size = 0; contest < CONTESTS && untested.length > 0; contest++) {
    if (contest >= MISSES && size > MOST_DRAWN) break;
    // Full marks need both draws.
    const inputs = drawn(puzzle, String(contest), 2 * (draw?.count ?? 0));
    size += inputs.join('').length;
    for (const boundary of untested.filter(isMissedBy(dialsIn(inputs))))
      misses.set(boundary, (misses.get(boundary) ?? 0) + 1);
    if (Math.max(...misses.values()) < MISSES) continue;
    const missing: string[] = [];
    for (const one of untested) if (isMissedBy(dialsIn(missing))(one)) missing.push(one.dial.inputAt(one.value));
    return missing;
  }
  return [];
}

/** Warns of boundaries that the tests leave to luck. Where several answers are right, the reference's show nothing. */
export function untestedBoundaries(puzzle: Puzzle): Flaw[] {
  const { reference, checker, examples, tests } = puzzle;
  if (!reference || checker || [...examples, ...tests].some(({ outputs = [] }) => outputs.length > 1)) return [];
  const missing = missingInputs(puzzle, reference).map(
    (input) => `{ input: ${isOnText(puzzle) || /[^\w -]/.test(input) ? JSON.stringify(input) : input} }`,
  );
  if (missing.length === 0) return [];
  const message = `the reference's answer changes at a boundary that no test is sure to try, so a program that is one off there, as with > for ≥, can get full marks. Add to tests: ${listed(missing)}`;
  return [{ path: [tests.length > 0 ? 'tests' : 'draw'], message }];
}
