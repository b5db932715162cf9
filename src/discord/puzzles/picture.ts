import { createHash } from 'node:crypto';
import { within } from '../../common/within.js';
import { pictureMeta } from '../../puzzles/archive.js';
import type { Puzzle } from '../../records/puzzle.js';
import { shrinkPicture } from '../../sandbox/shrink-picture.js';
import type { Contest } from '../../store/contests.js';
import { storedPicture } from '../../store/stored-picture.js';
import type { Services } from '../interactions/context.js';
import type { Reply, ReplyFile } from '../messages/reply.js';

/** Over 200 shrunk pictures, or a few that could not be shrunk. */
const MAX_KEPT_BYTES = 32 * 1024 * 1024;
/** A picture that nobody has viewed for this long is dropped from memory. */
const KEPT_MS = 60 * 60_000;

interface Prepared {
  /** Of the stored picture. */
  readonly hash: string;
  readonly data: Promise<Uint8Array>;
}

interface Kept {
  /** The contest's version when the picture was read. Every change to a contest raises it. */
  readonly version: number;
  readonly prepared: Promise<Prepared | undefined>;
  readonly expiry: NodeJS.Timeout;
  bytes?: number;
}

/** By contest and puzzle, the least recently read first. */
const kept = new Map<string, Kept>();

function drop(key: string): void {
  clearTimeout(kept.get(key)?.expiry);
  kept.delete(key);
}

function noteSize(key: string, bytes: number | undefined): void {
  const entry = kept.get(key);
  if (entry) entry.bytes = bytes;
  let total = 0;
  for (const [other, { bytes: size = 0 }] of [...kept].reverse()) {
    total += size;
    if (total > MAX_KEPT_BYTES) drop(other);
  }
}

/** Reads the picture once for each version of its contest, and shrinks it only if it has changed. */
function prepare({ db, log }: Services, { id, version }: Contest, puzzleId: string): Promise<Prepared | undefined> {
  const key = `${id}:${puzzleId}`;
  const known = kept.get(key);
  known?.expiry.refresh();
  if (known?.version === version) return known.prepared;

  const prepared = storedPicture(db, id, puzzleId).then(async (base64) => {
    if (!base64) return undefined;
    const hash = createHash('sha256').update(base64, 'latin1').digest('hex');
    const before = await known?.prepared.catch(() => undefined);
    if (before?.hash === hash) return before;
    const data = shrinkPicture(base64).catch((error: unknown) => {
      log.warn({ err: error, contest: id, puzzle: puzzleId }, 'A picture could not be shrunk, so it is sent as it is');
      return Buffer.from(base64, 'base64');
    });
    return { hash, data };
  });
  prepared.then(
    async (picture) => noteSize(key, (await picture?.data)?.length),
    () => drop(key),
  );
  drop(key);
  kept.set(key, { version, prepared, expiry: setTimeout(() => drop(key), KEPT_MS).unref() });
  return prepared;
}

/** The part of a statement that shows its picture. One that is not shrunk in a moment follows the text. */
export async function picturePart(
  services: Services,
  contest: Contest,
  puzzle: Puzzle,
): Promise<Pick<Reply, 'files' | 'comingPicture'>> {
  const prepared = puzzle.image ? await prepare(services, contest, puzzle.id) : undefined;
  if (!prepared) return {};
  const comingPicture = prepared.data.then(
    (data): ReplyFile => ({
      name: `${puzzle.id}.${pictureMeta(data)?.type}`,
      data,
      description: `Picture for ${puzzle.title}`,
    }),
  );
  const ready = await within(services.timing.shrinkWaitMs, comingPicture);
  return ready ? { files: [ready] } : { comingPicture };
}
