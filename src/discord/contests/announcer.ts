import { type Client, RESTJSONErrorCodes } from 'discord.js';
import { counted } from '../../common/words.js';
import type { Announcement, Announcer, ContestState } from '../../contests/announcements.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { hasCode } from '../messages/api-errors.js';
import { footnote, linesWithin, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { editMessage, postMessage } from '../messages/send-to-channel.js';
import { puzzleLine } from '../puzzles/statement.js';
import { timing } from '../puzzles/timing.js';
import { boardPicture, boardText } from './board.js';

async function toReply(state: ContestState, announcement: Announcement, job: RunJob): Promise<Reply> {
  const { contest, now } = state;
  switch (announcement.kind) {
    case 'start': {
      const { puzzles } = announcement;
      const head = [
        `🏁 **${plain(contest.name)} has started!** ${timing(contest, now)}`,
        `Play in teams of up to ${contest.team_size}: \`/team create\` or \`/team join\`, then \`/puzzle show\` and \`/puzzle submit\`.`,
      ];
      const more = (shown: number): string | false =>
        shown < puzzles.length &&
        footnote(`And ${counted(puzzles.length - shown, 'more puzzle')} in \`/puzzle list\`.`);
      return { content: linesWithin(head, puzzles.map(puzzleLine), more) };
    }
    case 'first-solve': {
      const { puzzle, solve, isCorrection } = announcement;
      const title = `**${plain(puzzle.title)}**`;
      if (!solve) return { content: `✏️ Correction: nobody has solved ${title} after all.` };
      const mark = isCorrection ? '✏️ Correction.' : '⭐';
      return { content: `${mark} First to solve ${title}, at ${timestamp(solve.at, 't')}: ${plain(solve.team.name)}` };
    }
    case 'final':
      return {
        content: `🏆 ${boardText(state, announcement.isCorrection ? 'Corrected final result' : 'Final result')}`,
        files: [await boardPicture(state, job)],
      };
  }
}

export function createAnnouncer(client: Client, job: RunJob): Announcer {
  return {
    boardText,
    async announce(state, announcement, nonce) {
      await postMessage(client, state.contest.channel_id, await toReply(state, announcement, job), nonce);
    },
    async showBoard({ channel_id, board_message_id }, content, nonce) {
      // An archived thread refuses edits, and a new post reopens it.
      const edit = (id: string): Promise<boolean> =>
        editMessage(client, channel_id, id, { content }).catch((error: unknown) => {
          if (hasCode(error, RESTJSONErrorCodes.InvalidActionOnArchivedThread)) return false;
          throw error;
        });
      if (board_message_id && (await edit(board_message_id))) return board_message_id;
      const posted = await postMessage(client, channel_id, { content }, nonce);
      // A nonce that was used a moment ago gives back that earlier message, as it was.
      if (posted.content !== content) await edit(posted.id);
      return posted.id;
    },
  };
}
