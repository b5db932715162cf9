import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Puzzle, Range } from '../records/puzzle.js';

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

function drawInput(ranges: readonly Range[], pickFor: (field: number) => Pick): string {
  return ranges.map((range, field) => drawValue(range, pickFor(field))).join(' ');
}

/** As many inputs as the puzzle draws: those in `first`, then random ones, and none that is `known`. */
function drawNew({ draw }: Puzzle, key: string, known: readonly string[], first: readonly string[] = []): string[] {
  const random = seededPick(key);
  const seen = new Set(known);
  const inputs: string[] = [];
  for (let tries = 0; draw && inputs.length < draw.count; tries++) {
    const candidate = first[tries] ?? drawInput(draw.input, () => random);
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
    drawInput(puzzle.draw?.input ?? [], (field) => ends[field % ends.length]),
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
  const written = writtenInputs(puzzle).map((input) => input.replace(/([a-z])(?=[a-z])/gi, '$1 '));
  return drawNew(puzzle, `${seed}:${puzzle.id}:${program}`, [...written, ...drawInputs(puzzle, seed)]);
}
