import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Bounds, Draw, Puzzle, Range } from '../formats/puzzle.js';
import type { Program } from '../machines/contract.js';
import { utf8Length } from '../machines/source.js';
import { alphabetOf } from './alphabet.js';
import { isOnText } from './values.js';

/** Picks a whole number from `least` to `most`. */
type Pick = (least: number, most: number) => number;

/** Picks by hashing, not with a quick generator, so that knowing some draws tells nothing about the others. */
export function seededPick(key: string): Pick {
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

/** The characters or picks that a drawn word is made of. Undefined if the word is a number. */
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

function writtenInputs({ examples, tests }: Puzzle): string[] {
  return [...examples, ...tests].map((test) => test.input);
}

/** The edges are the inputs whose values are all lowest, all highest, or the two in turn. */
function edgesOf(puzzle: Puzzle): string[] {
  return [[Math.min], [Math.max], [Math.min, Math.max], [Math.max, Math.min]].map((ends) =>
    drawInput(puzzle, (field) => ends[field % ends.length]),
  );
}

/** How many of the drawn inputs are edges. They come first. */
export function countEdges(puzzle: Puzzle): number {
  const written = writtenInputs(puzzle);
  return Math.min(puzzle.draw?.count ?? 0, new Set(edgesOf(puzzle).filter((edge) => !written.includes(edge))).size);
}

/** A draw makes at most this many tries for each input that it wants, because a small range runs out of new ones. */
const TRIES = 20;

/**
 * A puzzle's drawn inputs: first the edges of its ranges, then random ones, which repeat only if they must. Stored
 * verdicts depend on this giving the same inputs for a seed in every release.
 */
export function drawInputs(puzzle: Puzzle, seed: string): string[] {
  const { draw } = puzzle;
  const edges = edgesOf(puzzle);
  const random = seededPick(`${seed}:${puzzle.id}`);
  const seen = new Set(writtenInputs(puzzle));
  const inputs: string[] = [];
  for (let tries = 0; draw && inputs.length < draw.count; tries++) {
    const candidate = edges[tries] ?? drawInput(puzzle, () => random);
    if (!seen.has(candidate) || tries > TRIES * draw.count) inputs.push(candidate);
    seen.add(candidate);
  }
  return inputs;
}

export function hashOf(program: Program): string {
  return bytesToHex(sha256(utf8ToBytes(program.canonical())));
}

/**
 * The second draw: inputs that no other test has, and so fewer than `count` from a small range. A larger `count` only
 * adds to the end. The program's instructions seed it, so writing its answers into the program changes the draw.
 * Rejudging depends on this giving the same inputs in every release.
 */
export function drawAgain(puzzle: Puzzle, seed: string, program: Program, count = puzzle.draw?.count ?? 0): string[] {
  const random = seededPick(`${seed}:${puzzle.id}:${hashOf(program)}`);
  const written = writtenInputs(puzzle).map((input) =>
    isOnText(puzzle) ? input : input.replace(/([a-z])(?=[a-z])/gi, '$1 '),
  );
  const seen = new Set([...written, ...drawInputs(puzzle, seed)]);
  const inputs: string[] = [];
  for (let tries = 0; inputs.length < count && tries < TRIES * count; tries++) {
    const candidate = drawInput(puzzle, () => random);
    if (!seen.has(candidate)) inputs.push(candidate);
    seen.add(candidate);
  }
  return inputs;
}
