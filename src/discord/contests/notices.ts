import { fitting } from '../../common/words.js';
import type { ContestState } from '../../contests/announcements.js';
import { showDuration } from '../../contests/times.js';
import type { Notice } from '../../records/notice.js';
import type { Contest } from '../../store/contests.js';
import { findQuestion } from '../../store/questions.js';
import type { Database } from '../../store/schema.js';
import { findTeam } from '../../store/teams.js';
import { startButton } from '../learning/buttons.js';
import { row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { timing } from '../puzzles/timing.js';
import { teamSizeText } from './board.js';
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
  if (contest.team_size === 1) return 'Everybody plays alone, and your first submission enrols you.';
  return `Play in ${teamSizeText(contest)}: \`/team create\`, or \`/team join\` with a teammate's code.`;
}

/** Undefined if the question or the solutions that the notice is about have been erased. */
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
        rows: [row(startButton())],
      };
    case 'extended':
      return {
        content: `⏳ ${name} is extended by ${showDuration(notice.byMs)}. ${timing(contest, now)}`,
      };
    case 'asked':
      return {
        content: `❓ ${name}: a question is waiting for the organisers.`,
        rows: [row(questionsButton(contest))],
      };
    case 'answered':
      return answerPost(db, contest, notice.questionId);
    case 'solutions':
      return solutionsPost(db, contest, notice.puzzleId);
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

/** No DM is needed: a private answer is read by tapping the button. */
async function answerPost(db: Database, contest: Contest, questionId: string): Promise<Reply | undefined> {
  const question = await findQuestion(db, contest.id, questionId);
  if (!question?.answer) return undefined;
  const name = `**${plain(contest.name)}**`;
  if (question.is_public) return { content: publicAnswerPost(contest, question) };
  const team = await findTeam(db, contest.id, 'id', question.team_id ?? '');
  return {
    content: `💬 ${name}: an answer is waiting for ${team ? plain(team.name) : `<@${question.user_id}>`}.`,
    rows: [row(questionsButton(contest))],
  };
}
