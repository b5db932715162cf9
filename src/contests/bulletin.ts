import { announcedKeys, type Contest, markAnnounced, updateContest } from '../store/contests.js';
import { digest } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import { countWithStatus } from '../store/submissions.js';
import { dropPledges } from '../store/teams.js';
import { frozenSince, phaseOf } from './phase.js';
import { type FirstSolve, loadStandings, type Standings } from './standings.js';

export type News =
  | { readonly kind: 'start' }
  | { readonly kind: 'first-solve'; readonly solve: FirstSolve }
  | { readonly kind: 'final'; readonly isCorrection: boolean };

export interface Situation {
  readonly contest: Contest;
  readonly standings: Standings;
  readonly now: number;
}

/** How a contest's channel is written to. A nonce makes a repeated post a no-op, should we die before noting it. */
export interface Herald {
  announce(situation: Situation, news: News, nonce: string): Promise<void>;
  boardText(situation: Situation): string;
  /** Edits the standings message, or posts it if there is none. Returns its id. */
  showBoard(contest: Contest, text: string, nonce: string): Promise<string>;
}

/**
 * Brings a claimed contest's channel up to date. What to post is worked out from the state each time, so nothing
 * is lost with a process. Returns when to look again, or null to wait for a change.
 */
export async function publish(db: Database, herald: Herald, contest: Contest, now: number): Promise<number | null> {
  const phase = phaseOf(contest, now);
  if (phase === 'draft' || phase === 'scheduled') return contest.starts_at;

  if (phase === 'ended') await dropPledges(db, contest.id);

  // Read before the standings, so that a verdict which lands in between cannot be missing from both.
  const pending = await countWithStatus(db, contest.id, 'pending');
  const situation = { contest, now, standings: await loadStandings(db, contest, frozenSince(contest, now)) };
  const announced = await announcedKeys(db, contest.id);
  const announce = async (key: string, news: News): Promise<void> => {
    if (announced.has(key)) return;
    await herald.announce(situation, news, digest(contest.id, key));
    await markAnnounced(db, contest.id, key);
  };

  await announce('start', { kind: 'start' });
  // A board that cannot be edited must not hold back the news.
  const [board] = await Promise.allSettled([updateBoard(db, herald, situation)]);
  for (const solve of situation.standings.firstSolves) {
    // An earlier submission that is still being judged may turn out to be the first.
    if (pending.earliest === null || pending.earliest > solve.at)
      await announce(`first:${solve.puzzle.id}:${solve.team.id}`, { kind: 'first-solve', solve });
  }
  const isHeld = contest.held_until > now;
  if (phase === 'ended' && !isHeld && pending.count === 0) {
    const result = digest(situation.standings.teams.map(({ team, score }) => [team.id, score]));
    const finals = [...announced].filter((key) => key.startsWith('final:')).length;
    if (!announced.has(`final:${finals}:${result}`))
      await announce(`final:${finals + 1}:${result}`, { kind: 'final', isCorrection: finals > 0 });
  }
  if (board.status === 'rejected') throw board.reason;
  if (phase === 'running') return contest.ends_at;
  return isHeld ? contest.held_until : null;
}

/** An unchanged board is not edited: during a freeze even the "edited" mark would tell that somebody scored. */
async function updateBoard(db: Database, herald: Herald, situation: Situation): Promise<void> {
  const { contest } = situation;
  const text = herald.boardText(situation);
  if (digest(text) === contest.board_digest) return;
  const id = await herald.showBoard(contest, text, digest(contest.id, contest.channel_id, contest.board_message_id));
  await updateContest(db, contest.id, { board_message_id: id, board_digest: digest(text) });
}
