import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { within } from '../../common/within.js';
import type { Puzzle } from '../../formats/puzzle.js';
import { pictureMeta } from '../../puzzles/archive.js';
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
}

/** By contest and puzzle. */
const kept = new LRUCache<string, Kept>({
  maxSize: MAX_KEPT_BYTES,
  ttl: KEPT_MS,
  ttlAutopurge: true,
  updateAgeOnGet: true,
});

/** Reads the picture once for each version of its contest, and shrinks it only if it has changed. */
function prepare({ db, log }: Services, { id, version }: Contest, puzzleId: string): Promise<Prepared | undefined> {
  const key = `${id}:${puzzleId}`;
  const known = kept.get(key);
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
  // Its size is known only once it has been shrunk. The cache takes a new size only with a new value.
  kept.set(key, { version, prepared }, { size: 1 });
  prepared.then(
    async (picture) => {
      const size = (await picture?.data)?.length;
      if (size && kept.peek(key)?.prepared === prepared) kept.set(key, { version, prepared }, { size });
    },
    () => kept.delete(key),
  );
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
  const ready = await within(services.timing.pictureWaitMs, comingPicture);
  return ready ? { files: [ready] } : { comingPicture };
}
