import { announcedKeys, type Contest, markAnnounced, markBoardShown } from '../store/contests.js';
import { digest } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import { countWithStatus } from '../store/submissions.js';
import { dropAnonymousMembers } from '../store/teams.js';
import { frozenSince, phaseOf } from './phase.js';
import { type FirstSolve, loadStandings, type Standings } from './standings.js';

export type Announcement =
  | { readonly kind: 'start' }
  | { readonly kind: 'first-solve'; readonly solve: FirstSolve }
  | { readonly kind: 'final'; readonly isCorrection: boolean };

export interface ContestState {
  readonly contest: Contest;
  readonly standings: Standings;
  readonly now: number;
}

/** How a contest's channel is written to. A nonce makes a repeated post a no-op, should we die before noting it. */
export interface Announcer {
  announce(state: ContestState, announcement: Announcement, nonce: string): Promise<void>;
  boardText(state: ContestState): string;
  /** Edits the standings message, or posts it if there is none. Returns its id. */
  showBoard(contest: Contest, text: string, nonce: string): Promise<string>;
}

/**
 * Brings a claimed contest's channel up to date. What to post is worked out from the state each time, so nothing
 * is lost with a process. Returns when to look again, or null to wait for a change.
 */
export async function publish(
  db: Database,
  announcer: Announcer,
  contest: Contest,
  now: number,
): Promise<number | null> {
  const phase = phaseOf(contest, now);
  if (phase === 'draft' || phase === 'scheduled') return contest.starts_at;

  if (phase === 'ended') await dropAnonymousMembers(db, contest.id);

  // Read before the standings, so that a verdict which lands in between cannot be missing from both.
  const pending = await countWithStatus(db, contest.id, 'pending');
  const state = { contest, now, standings: await loadStandings(db, contest, frozenSince(contest, now)) };
  const announced = await announcedKeys(db, contest.id);
  const announce = async (key: string, announcement: Announcement): Promise<void> => {
    if (announced.has(key)) return;
    await announcer.announce(state, announcement, digest(contest.id, key));
    await markAnnounced(db, contest.id, key);
  };

  await announce('start', { kind: 'start' });
  // A board that cannot be edited must not hold back the announcements.
  const [board] = await Promise.allSettled([updateBoard(db, announcer, state)]);
  for (const solve of state.standings.firstSolves) {
    // An earlier submission that is still being judged may turn out to be the first.
    if (pending.earliest === null || pending.earliest > solve.at)
      await announce(`first:${solve.puzzle.id}:${solve.team.id}`, { kind: 'first-solve', solve });
  }
  const isHeld = contest.held_until > now;
  if (phase === 'ended' && !isHeld && pending.count === 0) {
    const result = digest(state.standings.teams.map(({ team, score }) => [team.id, score]));
    const finals = [...announced].filter((key) => key.startsWith('final:')).length;
    if (!announced.has(`final:${finals}:${result}`))
      await announce(`final:${finals + 1}:${result}`, { kind: 'final', isCorrection: finals > 0 });
  }
  if (board.status === 'rejected') throw board.reason;
  if (phase === 'running') return contest.ends_at;
  return isHeld ? contest.held_until : null;
}

/** An unchanged board is not edited: during a freeze even the "edited" mark would tell that somebody scored. */
async function updateBoard(db: Database, announcer: Announcer, state: ContestState): Promise<void> {
  const { contest } = state;
  const text = announcer.boardText(state);
  if (digest(text) === contest.board_digest) return;
  const id = await announcer.showBoard(contest, text, digest(contest.id, contest.channel_id, contest.board_message_id));
  await markBoardShown(db, contest, id, digest(text));
}
