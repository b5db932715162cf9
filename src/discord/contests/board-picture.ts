import { LRUCache } from 'lru-cache';
import type { Scoreboard } from '../../render/picture/scoreboard.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { letOthersRun } from '../../store/event-loop.js';
import { digest } from '../../store/ids.js';

/** A running contest's chart goes on to the present. One that falls short by 2 %, or by 10 s, looks the same. */
const isRecent = (drawn: number, wanted: number): boolean => Math.abs(wanted - drawn) <= Math.max(wanted / 50, 1 / 6);

const latest = new LRUCache<string, { content: string; minutes: number; png: Promise<Uint8Array | undefined> }>({
  ttl: 5 * 60_000,
  ttlAutopurge: true,
  updateAgeOnGet: true,
});

/**
 * Draws a board once for all who ask while it looks the same.
 *
 * @param key names the board, of which only the latest picture is kept
 */
export async function drawBoard(key: string, board: Scoreboard, job: RunJob): Promise<Uint8Array | undefined> {
  const { minutes } = board;
  const content = digest({ ...board, minutes: 0 });
  let picture = latest.get(key);
  if (picture?.content !== content || !isRecent(picture.minutes, minutes))
    picture = { content, minutes, png: job('scoreboard', board) };
  latest.set(key, picture);
  try {
    return await picture.png;
  } catch (error) {
    if (latest.get(key) === picture) latest.delete(key);
    throw error;
  } finally {
    // Those who have waited for one picture must not all upload it in the same pass of the event loop.
    await letOthersRun();
  }
}
