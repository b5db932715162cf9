import { attempt, reject } from '../common/problem.js';
import { quoted } from '../common/words.js';
import { decodeFile, markStrayBytes } from '../intake/encoding.js';
import { isArchive, openArchive, type Pictures, pictureFlaw } from '../puzzles/archive.js';
import { answerKey, type Output } from '../puzzles/judge.js';
import { type PackReading, readPack } from '../puzzles/pack.js';
import { MAX_PACK_BYTES, PACK_TOO_LARGE } from '../puzzles/sizes.js';
import type { Puzzle } from '../records/puzzle.js';

interface PackInput {
  /** YAML, or a .zip of it and its pictures. */
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly seed: string;
  /** By puzzle: the picture that is there from an earlier upload, so that YAML alone can mend it. */
  readonly kept?: Readonly<Record<string, string | undefined>>;
}

export function pack({ bytes, name, seed, kept = {} }: PackInput): PackReading & { pictures?: Pictures } {
  const pictures: Record<string, Uint8Array> = {};
  const reading = attempt(() => {
    const archive = isArchive(bytes) ? openArchive(bytes) : undefined;
    const yaml = archive?.yaml ?? bytes;
    if (yaml.length > 2 * MAX_PACK_BYTES) reject('bad-pack', PACK_TOO_LARGE);
    return readPack(markStrayBytes(decodeFile(yaml, name)), seed, ({ id, image = '' }) => {
      const found = archive?.find(image);
      if (found) pictures[id] = found;
      if (found) return pictureFlaw(found);
      if (kept[id] === image) return undefined;
      return archive
        ? `${quoted(image)} is not in the .zip`
        : 'needs its picture: send a .zip of this file and the pictures';
    });
  });
  return reading.ok ? { ...reading.value, pictures } : { errors: [reading.problem.message] };
}

/** The known answers to each shown example, which may take a run of the reference. */
export function answers({ puzzle }: { puzzle: Puzzle }): Output[][] {
  return puzzle.examples.map(answerKey(puzzle));
}
