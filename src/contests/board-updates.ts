import { announcedKeys, type Contest, findByBoard, markAnnounced, markDue, notePost } from '../store/contests.js';
import { digest } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import { phaseOf } from './phase.js';

/** A channel in which another bot deletes every post would otherwise get the board again and again. */
const MAX_REPOSTS = 5;
const DELETED = 'deleted:';

/** How the one message that a contest or a round keeps up to date is to be written. */
export interface BoardOrder {
  readonly nonce: string;
  /** Whether the message that is noted as the board is known to be gone. */
  readonly isDeleted: boolean;
}

/** The message's id, or when to try again. */
export type ShownBoard = string | { retryAt: number };

/**
 * An unchanged board is not edited: during a freeze even the "edited" mark would tell that somebody scored. Returns
 * when to try again, if it has to wait.
 */
export async function updateBoard(
  db: Database,
  contest: Contest,
  text: string,
  show: (order: BoardOrder) => Promise<ShownBoard>,
): Promise<number | null> {
  const { id, channel_id, board_message_id, board_digest } = contest;
  const isDeleted = (await announcedKeys(db, id)).includes(DELETED + board_message_id);
  if (digest(text) === board_digest && !isDeleted) return null;
  const shown = await show({ nonce: digest(id, channel_id, board_message_id), isDeleted });
  if (typeof shown !== 'string') return shown.retryAt;
  await notePost(db, contest, { board_message_id: shown, board_digest: digest(text) });
  return null;
}

/** If the message was the board of a contest or a round that is still on, has the board posted again. */
export async function noteDeletedMessage(db: Database, messageId: string, now: number): Promise<void> {
  const contest = await findByBoard(db, messageId);
  if (!contest || phaseOf(contest, now) !== 'running') return;
  const reposts = (await announcedKeys(db, contest.id)).filter((key) => key.startsWith(DELETED)).length;
  if (reposts < MAX_REPOSTS && (await markAnnounced(db, contest.id, DELETED + messageId)))
    await markDue(db, contest.id);
}
