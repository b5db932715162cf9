import { type Client, RateLimitError, RESTJSONErrorCodes } from 'discord.js';
import { counted, fitting } from '../../common/words.js';
import type { Announcement, Announcer, ContestState } from '../../contests/announcements.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Contest } from '../../store/contests.js';
import type { Database } from '../../store/schema.js';
import { startButton } from '../learning/buttons.js';
import { hasCode } from '../messages/api-errors.js';
import { row } from '../messages/components.js';
import { footnote, linesWithin, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { deleteMessage, editMessage, postMessage } from '../messages/send-to-channel.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { puzzleLine } from '../puzzles/statement.js';
import { MAY_BE_PUBLISHED, timing } from '../puzzles/timing.js';
import { boardPicture, boardText } from './board.js';
import { explainFailedPost } from './channel-trouble.js';
import { howToPlay, noticePost } from './notices.js';

async function toReply(
  state: ContestState,
  announcement: Announcement,
  db: Database,
  job: RunJob,
): Promise<Reply | undefined> {
  const { contest, now } = state;
  switch (announcement.kind) {
    case 'start': {
      const { puzzles } = announcement;
      const head = [
        `🏁 **${plain(contest.name)} has started!** ${timing(contest, now)}`,
        `${howToPlay(contest)} Tap **Puzzles** to begin. New to the languages? **Start** teaches one in minutes.`,
        footnote(MAY_BE_PUBLISHED),
      ];
      const more = (shown: number): string | false =>
        shown < puzzles.length &&
        footnote(`And ${counted(puzzles.length - shown, 'more puzzle')} in \`/puzzle list\`.`);
      return {
        content: linesWithin(head, puzzles.map(puzzleLine), more),
        rows: [row(listPuzzlesButton('Puzzles', undefined, contest), startButton())],
      };
    }
    case 'first-solve': {
      const { puzzle, solve, isCorrection } = announcement;
      const title = `**${plain(puzzle.title)}**`;
      if (!solve) return { content: `✏️ Correction: nobody has solved ${title} after all.` };
      const mark = isCorrection ? '✏️ Correction.' : '⭐';
      return { content: `${mark} First to solve ${title}, at ${timestamp(solve.at, 't')}: ${plain(solve.team.name)}` };
    }
    case 'waiting': {
      const items = announcement.awaited.map(
        ({ title, count }) => `${counted(count, 'submission')} for **${plain(title)}**`,
      );
      return {
        content: `⏳ **${plain(contest.name)}** has ended. The final result is waiting for the judge, on ${fitting(items, ', ', 1000)}.`,
      };
    }
    case 'final':
      return {
        content: `🏆 ${boardText(state, announcement.isCorrection ? 'Corrected final result' : 'Final result')}`,
        files: [await boardPicture(state, job)],
        rows: [row(listPuzzlesButton('Practise its puzzles', undefined, contest))],
      };
    default:
      return noticePost(db, state, announcement);
  }
}

/** Discord allows few edits of a message that is over an hour old. Rather than wait this long, the board is posted anew. */
const MAX_EDIT_WAIT_MS = 60_000;

async function showBoard(
  client: Client,
  { channel_id, board_message_id }: Contest,
  content: string,
  nonce: string,
): Promise<string> {
  const edit = (id: string): Promise<boolean> =>
    editMessage(client, channel_id, id, { content }).catch(async (error: unknown) => {
      // An archived thread refuses edits, and a new post reopens it.
      if (hasCode(error, RESTJSONErrorCodes.InvalidActionOnArchivedThread)) return false;
      const isWornOut =
        error instanceof RateLimitError && error.sublimitTimeout > MAX_EDIT_WAIT_MS && id === board_message_id;
      if (!isWornOut) throw error;
      await deleteMessage(client, channel_id, id);
      return false;
    });
  if (board_message_id && (await edit(board_message_id))) return board_message_id;
  const posted = await postMessage(client, channel_id, { content }, nonce);
  // A nonce that was used a moment ago gives back that earlier message, as it was.
  if (posted.content !== content) await edit(posted.id);
  return posted.id;
}

export function createAnnouncer(client: Client, db: Database, job: RunJob): Announcer {
  return {
    boardText,
    async announce(state, announcement, nonce) {
      const reply = await toReply(state, announcement, db, job);
      if (reply) await postMessage(client, state.contest.channel_id, reply, nonce);
    },
    showBoard: (contest, content, nonce) =>
      showBoard(client, contest, content, nonce).catch((error: unknown) => {
        if (error instanceof RateLimitError) return { retryAt: Date.now() + error.retryAfter };
        throw error;
      }),
    explain: explainFailedPost,
  };
}
