import { createHash } from 'node:crypto';
import type { Puzzle, Range } from '../records/puzzle.js';

/** Picks a whole number from `least` to `most`. */
type Pick = (least: number, most: number) => number;

/** A hash, not a quick generator, so that knowing some draws tells nothing about the others. */
function seededPick(key: string): Pick {
  let counter = 0;
  return (least, most) => {
    const bits = createHash('sha256').update(`${key}:${counter++}`).digest().readBigUInt64BE();
    return least + Number(bits % BigInt(most - least + 1));
  };
}

function drawValue({ min = 0, max = 0, letters, length }: Range, pick: Pick): string {
  if (letters) return String.fromCharCode(pick(letters.charCodeAt(0), letters.charCodeAt(2)));
  if (!length) return String(pick(min, max));
  return `[${Array.from({ length: pick(length.min, length.max) }, () => pick(min, max)).join(' ')}]`;
}

/**
 * A puzzle's drawn inputs: first the edges of its ranges, then random ones. Stored verdicts depend on this giving
 * the same inputs for a seed in every release.
 */
export function drawInputs({ id, draw, examples, tests }: Puzzle, seed: string): string[] {
  if (!draw) return [];
  const random = seededPick(`${seed}:${id}`);
  const input = (pickFor: (field: number) => Pick): string =>
    draw.input.map((range, field) => drawValue(range, pickFor(field))).join(' ');
  const edges = [[Math.min], [Math.max], [Math.min, Math.max], [Math.max, Math.min]].map((ends) =>
    input((field) => ends[field % ends.length]),
  );

  const seen = new Set([...examples, ...tests].map((test) => test.input));
  const inputs: string[] = [];
  for (let tries = 0; inputs.length < draw.count; tries++) {
    const candidate = edges[tries] ?? input(() => random);
    // A small range runs out of new inputs, and then has to repeat.
    if (!seen.has(candidate) || tries > 20 * draw.count) inputs.push(candidate);
    seen.add(candidate);
  }
  return inputs;
}
