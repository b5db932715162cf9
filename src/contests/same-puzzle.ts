import { type PackProgram, type Puzzle, type Test, withoutHelp } from '../formats/puzzle.js';
import { writtenOutputs } from '../puzzles/sizes.js';
import { digest } from '../store/ids.js';

/** The value with every object's keys in order, as a pack may give them in any. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, part]) => [key, sorted(part)]);
}

/** Changes with whatever can change a verdict, and not with a puzzle's words, picture, points or help. */
export function testsDigest(puzzle: Puzzle): string {
  const unjudged = { title: '', statement: '', markdown: false, image: '', difficulty: 0, points: 0 };
  return digest(sorted({ ...withoutHelp(puzzle), ...unjudged }));
}

/** What two puzzles are compared by. */
interface Traits {
  readonly title: string;
  readonly statement: string;
  readonly words: ReadonlySet<string>;
  /** By input: the answers that are written out. */
  readonly examples: ReadonlyMap<string, string>;
  readonly answers: ReadonlyMap<string, string>;
  readonly hiddenInputs: ReadonlySet<string>;
  readonly draw: string | undefined;
  readonly programs: readonly (string | undefined)[];
}

const squeezed = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim();

function answersIn(tests: readonly Test[]): Map<string, string> {
  const written = tests.filter((test) => writtenOutputs(test).length > 0);
  return new Map(
    written.map((test) => [squeezed(test.input), writtenOutputs(test).join('|').replace(/\s+/g, ' ').trim()]),
  );
}

const known = new WeakMap<Puzzle, Traits>();

function traitsOf(puzzle: Puzzle): Traits {
  const found = known.get(puzzle);
  if (found) return found;
  const { examples, tests, draw, reference, checker } = puzzle;
  const statement = squeezed(puzzle.statement);
  const program = (one?: PackProgram): string | undefined => one && `${one.language} ${squeezed(one.source)}`;
  const traits = {
    title: squeezed(puzzle.title),
    statement,
    words: new Set(statement.match(/[\p{L}\p{N}]+/gu)),
    examples: answersIn(examples),
    answers: answersIn([...examples, ...tests]),
    hiddenInputs: new Set(tests.map(({ input }) => squeezed(input))),
    draw: draw && digest(sorted(draw.input)),
    programs: [program(reference), program(checker)],
  };
  known.set(puzzle, traits);
  return traits;
}

function countShared(some: ReadonlySet<string>, others: ReadonlySet<string>): number {
  return [...some].filter((one) => others.has(one)).length;
}

/** The family of a fresh puzzle, whose id is that and five hex digits: `piggy-bank` for `piggy-bank-3f09a`. */
function familyOf({ id, freshId = id, par, scoring }: Puzzle): string | undefined {
  return par && scoring === 'all' ? /^(.+)-[\da-f]{5}$/.exec(freshId)?.[1] : undefined;
}

/** Whether a solution to one gives the other away. Fresh puzzles of one family differ only in their constants. */
export function isSameIdea(one: Puzzle, other: Puzzle): boolean {
  return (familyOf(one) !== undefined && familyOf(one) === familyOf(other)) || isSamePuzzle(one, other);
}

/** Fewer answers in common than this may be chance. */
const ENOUGH_ANSWERS = 5;

/**
 * Whether whoever can solve one puzzle, or knows its tests, has a head start on the other. A copy may have another id,
 * other words or mended tests, and a different puzzle may have the same id, so no one field decides.
 */
export function isSamePuzzle(one: Puzzle, other: Puzzle): boolean {
  // Fresh puzzles of different families may share a story, with its title and most of its words.
  if (familyOf(one) && familyOf(other) && familyOf(one) !== familyOf(other)) return false;
  const [a, b] = [traitsOf(one), traitsOf(other)];
  // The words of a puzzle with a picture may only point to it.
  if (a.title === b.title && a.statement === b.statement && !one.image) return true;

  const compared = [...a.answers].filter(([input]) => b.answers.has(input));
  const agreed = compared.filter(([input, answer]) => b.answers.get(input) === answer).map(([, answer]) => answer);
  if (agreed.length * 2 < compared.length) return false;
  if (a.programs.some((program, index) => program !== undefined && program === b.programs[index])) return true;
  // Two questions that are answered with yes or no agree half of the time anyway.
  const isTelling = new Set(agreed).size > 2 || agreed.length >= 0.9 * compared.length;
  const fewest = Math.min(a.answers.size, b.answers.size);
  if (isTelling && agreed.length >= Math.max(ENOUGH_ANSWERS, fewest / 2)) return true;
  const isWordedTheSame = a.statement === b.statement;
  if (compared.length >= 2 * ENOUGH_ANSWERS && agreed.length < 0.75 * compared.length && !isWordedTheSame) return false;

  const sharedInputs = countShared(a.hiddenInputs, b.hiddenInputs);
  const isNamedAlike = one.id === other.id || a.title === b.title;
  const isWordedAlike = countShared(a.words, b.words) >= 0.75 * Math.max(1, a.words.size, b.words.size);
  const sharesExample = [...a.examples].some(([input, answer]) => b.examples.get(input) === answer);
  const isTestedAlike =
    (a.draw !== undefined && a.draw === b.draw) ||
    sharedInputs * 2 > Math.min(a.hiddenInputs.size, b.hiddenInputs.size);
  if (sharesExample) return isNamedAlike || isWordedAlike || isTestedAlike;
  return (isNamedAlike && isWordedAlike) || (isWordedTheSame && isTestedAlike);
}
