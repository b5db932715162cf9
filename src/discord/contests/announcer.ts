import type { Client } from 'discord.js';
import { counted, fitting } from '../../common/words.js';
import type { Announcement, Announcer, ContestState } from '../../contests/announcements.js';
import { deadlineOf, lastDeadline } from '../../contests/phase.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Database } from '../../store/schema.js';
import { row } from '../messages/components.js';
import { footnote, linesWithin, plain, timestamp } from '../messages/markdown.js';
import { editMessage, postMessage } from '../messages/send-to-channel.js';
import { startButton } from '../programs/learning-buttons.js';
import { withPicture } from '../programs/with-picture.js';
import { joinButton } from '../puzzles/buttons.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { puzzleLine } from '../puzzles/statement.js';
import { MAY_BE_PUBLISHED, timing } from '../puzzles/timing.js';
import { boardPicture, boardText } from './board.js';
import { showBoard } from './board-message.js';
import { explainFailedPost } from './channel-trouble.js';
import { EarlierPosts, type Post, recognisableNotice } from './earlier-posts.js';
import { howToPlay, WAITS_FOR_EXTRA_TIME } from './notices.js';

/** All but a board's heading may change. */
function boardPost(content: string): Post {
  return { content, opening: content.split('\n')[0] };
}

async function toPost(
  state: ContestState,
  announcement: Announcement,
  db: Database,
  job: RunJob,
): Promise<Post | undefined> {
  const { contest, now } = state;
  switch (announcement.kind) {
    case 'start': {
      const { puzzles } = announcement;
      const opening = `🏁 **${plain(contest.name)} has started!**`;
      const head = [
        `${opening} ${timing(contest, now)}`,
        `${howToPlay(contest)} Tap **Puzzles** to begin. New to the languages? **Start** teaches one in minutes.`,
        footnote(MAY_BE_PUBLISHED),
      ];
      const more = (shown: number): string | false =>
        shown < puzzles.length &&
        footnote(`And ${counted(puzzles.length - shown, 'more puzzle')} in \`/puzzle list\`.`);
      return {
        opening,
        content: linesWithin(head, puzzles.map(puzzleLine), more),
        rows: [row(joinButton(contest), listPuzzlesButton('Puzzles', undefined, contest), startButton())],
      };
    }
    case 'first-solve': {
      const { puzzle, solve, isCorrection } = announcement;
      const title = `**${plain(puzzle.title)}**`;
      if (!solve) return { content: `✏️ Correction: nobody has solved ${title} after all.` };
      const mark = isCorrection ? '✏️ Correction.' : '⭐';
      const opening = `${mark} First to solve ${title}, at ${timestamp(solve.at, 't')}:`;
      return { opening, content: `${opening} ${plain(solve.team.name)}` };
    }
    case 'time-up': {
      const opening = `⏰ Time is up in **${plain(contest.name)}**, as of ${timestamp(deadlineOf(contest), 'f')}.`;
      const until = timestamp(lastDeadline(contest), 'f');
      return { opening, content: `${opening} Extra time runs until ${until}. ${WAITS_FOR_EXTRA_TIME}` };
    }
    case 'waiting': {
      const items = announcement.awaited.map(
        ({ title, count }) => `${counted(count, 'submission')} for **${plain(title)}**`,
      );
      const opening = `⏳ **${plain(contest.name)}** has ended. The final result is waiting for the judge, on`;
      return { opening, content: `${opening} ${fitting(items, ', ', 1000)}.` };
    }
    case 'final': {
      const text = `🏆 ${boardText(state, announcement.isCorrection ? 'Corrected final result' : 'Final result')}`;
      return {
        ...boardPost(text),
        ...withPicture(text, await boardPicture(state, job)),
        rows: [row(listPuzzlesButton('Practise its puzzles', undefined, contest))],
      };
    }
    default:
      return recognisableNotice(db, state, announcement);
  }
}

export function createAnnouncer(client: Client, db: Database, job: RunJob): Announcer {
  const earlier = new EarlierPosts(client, db);
  return {
    boardText,
    async announce(state, announcement, nonce) {
      const { channel_id } = state.contest;
      const post = await toPost(state, announcement, db, job);
      if (!post) return;
      const found = await earlier.ofAnnouncement(state, announcement, post, nonce);
      if (!found) await postMessage(client, channel_id, post, nonce);
      // The result may have changed since it was posted, or its picture may never have followed.
      else if (announcement.kind === 'final' && found.content !== post.content)
        await editMessage(client, channel_id, found.id, post);
    },
    showBoard: (contest, content, nonce) => showBoard(client, earlier, contest, boardPost(content), nonce),
    explain: explainFailedPost,
  };
}
