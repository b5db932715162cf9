import { attempt, reject } from '../common/problem.js';
import type { Puzzle } from '../formats/puzzle.js';
import { decodeFile, markStrayBytes } from '../intake/encoding.js';
import { isArchive, openArchive, type Pictures, pictureFlaw } from '../puzzles/archive.js';
import { answerKey } from '../puzzles/judge.js';
import { examinePuzzle, type Findings, type PackReading, readPack } from '../puzzles/pack.js';
import { MAX_PACK_BYTES, PACK_TOO_LARGE } from '../puzzles/sizes.js';
import type { Output } from '../puzzles/values.js';
import { inSlices, type Paused, type Sliced } from './slices.js';

export interface PackInput {
  /** YAML, or a .zip of it and its pictures. */
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly seed: string;
  /** The path of each puzzle's picture from an earlier upload, by id, so that YAML alone can mend the puzzle. */
  readonly kept?: Readonly<Record<string, string | undefined>>;
  /** What {@link examine} has found in each of the puzzles that an earlier call left `unexamined`. */
  readonly findings?: readonly Findings[];
}

type PackOutput = PackReading & { readonly pictures?: Pictures; readonly unexamined: readonly Puzzle[] };

/** Reads a pack without running its programs. The reading is whole only if no puzzle is left `unexamined`. */
export function pack({ bytes, name, seed, kept = {}, findings = [] }: PackInput): PackOutput {
  const pictures: Record<string, Uint8Array> = {};
  const unexamined: Puzzle[] = [];
  const known = [...findings];
  const examine = (puzzle: Puzzle): Findings => {
    if (known.length === 0) unexamined.push(puzzle);
    return known.shift() ?? { flaws: [], weaknesses: [] };
  };
  const reading = attempt(() => {
    const archive = isArchive(bytes) ? openArchive(bytes) : undefined;
    const yaml = archive?.yaml ?? bytes;
    if (yaml.length > 2 * MAX_PACK_BYTES) reject('bad-pack', PACK_TOO_LARGE);
    const picture = ({ id, image = '' }: Puzzle): string | undefined => {
      const found = archive?.find(image);
      if (found) {
        pictures[id] = found;
        return pictureFlaw(found);
      }
      if (kept[id] === image) return undefined;
      return archive?.whyMissing(image) ?? 'needs its picture: send a .zip of this file and the pictures';
    };
    return readPack(markStrayBytes(decodeFile(yaml, name)), seed, { picture, examine });
  });
  return reading.ok ? { ...reading.value, pictures, unexamined } : { errors: [reading.problem.message], unexamined };
}

export function examine({ puzzle, seed, paused }: { puzzle: Puzzle; seed: string; paused?: Paused }): Sliced<Findings> {
  return inSlices(paused, (once) => examinePuzzle(puzzle, seed, once));
}

/** The known answers to each shown example, which may take a run of the reference. */
export function answers({ puzzle }: { puzzle: Puzzle }): Output[][] {
  return puzzle.examples.map(answerKey(puzzle));
}
