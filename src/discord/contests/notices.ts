import { fitting } from '../../common/words.js';
import type { ContestState } from '../../contests/announcements.js';
import { isTimeUp } from '../../contests/phase.js';
import { showDuration } from '../../contests/times.js';
import type { Notice } from '../../formats/notice.js';
import type { Contest } from '../../store/contests.js';
import { findQuestion } from '../../store/questions.js';
import type { Database } from '../../store/schema.js';
import { findTeam } from '../../store/teams.js';
import { row } from '../messages/components.js';
import { lines, plain, timestamp } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { startButton } from '../programs/learning-buttons.js';
import { joinButton } from '../puzzles/buttons.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { timing } from '../puzzles/timing.js';
import { roleText, teamSizeText } from './board.js';
import { announcementPost, publicAnswerPost } from './question-text.js';
import { questionsButton } from './questions.js';
import { solutionsPost } from './solutions.js';

const PUZZLE_NEWS = {
  added: (titles: string) => `➕ New in the contest: ${titles}.`,
  changed: (titles: string) => `✏️ Changed: ${titles}. Read it again. Any submissions are judged again.`,
  dropped: (titles: string) => `➖ Dropped: ${titles}. Its points no longer count.`,
  rejudged: (titles: string) => `🔄 The submissions for ${titles} are being judged again.`,
};

export function howToPlay(contest: Contest): string {
  const how =
    contest.team_size === 1
      ? 'Everybody plays alone. **Join** enrols you, and so does your first submission.'
      : `Play in ${teamSizeText(contest)}: tap **Join**, or use \`/team create\` or \`/team join\`.`;
  return lines(roleText(contest), how);
}

export const WAITS_FOR_EXTRA_TIME = 'The final result, solutions and practice wait for it.';

/** Undefined if what the notice is about has been erased, or is no longer so. */
export async function noticePost(
  db: Database,
  { contest, now }: ContestState,
  notice: Notice,
): Promise<Reply | undefined> {
  const name = `**${plain(contest.name)}**`;
  switch (notice.kind) {
    case 'text':
      return { content: announcementPost(contest, notice.text) };
    case 'scheduled':
      return {
        content: lines(
          `🗓️ ${name} is scheduled. ${timing(contest, now)}`,
          howToPlay(contest),
          'New to the languages? **Start** teaches one in minutes.',
        ),
        rows: [row(joinButton(contest), startButton())],
      };
    case 'extended':
      return {
        content: `⏳ ${name} is extended by ${showDuration(notice.byMs)}. ${timing(contest, now)}`,
      };
    case 'reopened':
      if (isTimeUp(contest, now)) return undefined;
      return {
        content: `🔓 ${name} is open again. ${timing(contest, now)}`,
        rows: [row(joinButton(contest), listPuzzlesButton('Puzzles', undefined, contest))],
      };
    case 'extra-time':
      return extraTimePost(db, contest, notice);
    case 'asked':
      return {
        content: `❓ ${name}: a question is waiting for the organisers.`,
        rows: [row(questionsButton(contest))],
      };
    case 'answered':
      return answerPost(db, contest, notice.questionId);
    case 'solutions':
      return solutionsPost(db, contest, notice.puzzleId, notice.isCorrection);
    default: {
      const titles = fitting(
        notice.titles.map((title) => `**${plain(title)}**`),
        ', ',
        1000,
      );
      return {
        content: `${name}\n${PUZZLE_NEWS[notice.kind](titles)}`,
        rows: [row(listPuzzlesButton('Puzzles', undefined, contest))],
      };
    }
  }
}

async function extraTimePost(
  db: Database,
  contest: Contest,
  { teamId, until }: Extract<Notice, { kind: 'extra-time' }>,
): Promise<Reply | undefined> {
  const team = await findTeam(db, contest.id, 'id', teamId);
  if (!team) return undefined;
  const who = `⏳ **${plain(contest.name)}**: ${plain(team.name)}`;
  if (until === null) return { content: `${who} no longer has extra time.` };
  return {
    content: `${who} has extra time, until ${timestamp(until, 'f')}. ${WAITS_FOR_EXTRA_TIME}`,
    rows: [row(listPuzzlesButton('Puzzles', undefined, contest))],
  };
}

/** No DM is needed: a private answer is read by tapping the button. */
async function answerPost(db: Database, contest: Contest, questionId: string): Promise<Reply | undefined> {
  const question = await findQuestion(db, contest.id, questionId);
  if (!question?.answer) return undefined;
  const name = `**${plain(contest.name)}**`;
  if (question.is_public) return { content: publicAnswerPost(contest, question) };
  const team = await findTeam(db, contest.id, 'id', question.team_id ?? '');
  return {
    content: `💬 ${name}: an answer is waiting for ${team ? plain(team.name) : personText(question.user_id ?? '', question.user_name)}.`,
    rows: [row(questionsButton(contest))],
  };
}
