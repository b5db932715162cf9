import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { utf8Length } from '../machines/source.js';
import type { Bounds, Draw, Puzzle, Range } from '../records/puzzle.js';
import { alphabetOf } from './alphabet.js';
import { isOnText } from './values.js';

/** Picks a whole number from `least` to `most`. */
type Pick = (least: number, most: number) => number;

/** Picks by hashing, not with a quick generator, so that knowing some draws tells nothing about the others. */
function seededPick(key: string): Pick {
  let counter = 0;
  return (least, most) => {
    const bits = new DataView(sha256(utf8ToBytes(`${key}:${counter++}`)).buffer).getBigUint64(0);
    return least + Number(bits % BigInt(most - least + 1));
  };
}

function drawValue({ min = 0, max = 0, letters, length }: Range, pick: Pick): string {
  if (letters) return String.fromCharCode(pick(letters.charCodeAt(0), letters.charCodeAt(2)));
  if (!length) return String(pick(min, max));
  return `[${Array.from({ length: pick(length.min, length.max) }, () => pick(min, max)).join(' ')}]`;
}

const ONE: Bounds = { min: 1, max: 1 };

/** What a word is put together from. Undefined if it is a number. */
function choicesOf({ letters, pick }: Range): readonly string[] | undefined {
  return letters === undefined ? pick : alphabetOf(letters);
}

function drawWords(range: Range, pick: Pick): string {
  const { min = 0, max = 0, length, words } = range;
  const choices = choicesOf(range);
  const several = (count: Bounds | undefined, make: () => string): string[] =>
    Array.from({ length: count ? pick(count.min, count.max) : 1 }, make);
  const word = (): string =>
    choices ? several(length, () => choices[pick(0, choices.length - 1)]).join('') : String(pick(min, max));
  return several(words, word).join(' ');
}

/** The most bytes that a drawn text can have. */
export function longestText({ input, separator = ' ', end = '' }: Draw): number {
  const longest = (range: Range): number => {
    const { min, max, length = ONE, words = ONE } = range;
    const word = length.max * Math.max(...(choicesOf(range) ?? [String(min), String(max)]).map(utf8Length));
    return Math.max(0, words.max * (word + 1) - 1);
  };
  return input.reduce(
    (sum, range) => sum + longest(range),
    (input.length - 1) * utf8Length(separator) + utf8Length(end),
  );
}

function drawInput(puzzle: Puzzle, pickFor: (field: number) => Pick): string {
  const { input = [], separator = ' ', end = '' } = puzzle.draw ?? {};
  const drawPart = isOnText(puzzle) ? drawWords : drawValue;
  return input.map((range, field) => drawPart(range, pickFor(field))).join(separator) + end;
}

/** As many inputs as the puzzle draws: those in `first`, then random ones, and none that is `known`. */
function drawNew(puzzle: Puzzle, key: string, known: readonly string[], first: readonly string[] = []): string[] {
  const { draw } = puzzle;
  const random = seededPick(key);
  const seen = new Set(known);
  const inputs: string[] = [];
  for (let tries = 0; draw && inputs.length < draw.count; tries++) {
    const candidate = first[tries] ?? drawInput(puzzle, () => random);
    // A small range runs out of new inputs, and then has to repeat.
    if (!seen.has(candidate) || tries > 20 * draw.count) inputs.push(candidate);
    seen.add(candidate);
  }
  return inputs;
}

function writtenInputs({ examples, tests }: Puzzle): string[] {
  return [...examples, ...tests].map((test) => test.input);
}

/**
 * A puzzle's drawn inputs: first the edges of its ranges, then random ones. Stored verdicts depend on this giving
 * the same inputs for a seed in every release.
 */
export function drawInputs(puzzle: Puzzle, seed: string): string[] {
  const edges = [[Math.min], [Math.max], [Math.min, Math.max], [Math.max, Math.min]].map((ends) =>
    drawInput(puzzle, (field) => ends[field % ends.length]),
  );
  return drawNew(puzzle, `${seed}:${puzzle.id}`, writtenInputs(puzzle), edges);
}

/**
 * The second draw, seeded by the program's own text. Writing its answers into the program changes the text and so the
 * draw, which defeats a table of answers. Rejudging depends on this giving the same inputs in every release.
 */
export function drawAgain(puzzle: Puzzle, seed: string, source: string): string[] {
  const lines = source.split('\n').map((line) => line.trim());
  const program = bytesToHex(sha256(utf8ToBytes(lines.join('\n').trim())));
  const written = writtenInputs(puzzle).map((input) =>
    isOnText(puzzle) ? input : input.replace(/([a-z])(?=[a-z])/gi, '$1 '),
  );
  return drawNew(puzzle, `${seed}:${puzzle.id}:${program}`, [...written, ...drawInputs(puzzle, seed)]);
}
