import { withFullStop } from '../../common/words.js';
import type { Context } from '../interactions/context.js';
import { situationOf } from '../learning/activity.js';
import { handInButton } from '../learning/course.js';
import { lessonHeading } from '../learning/lesson-text.js';
import { isPassed } from '../learning/progress.js';
import { type Button, button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import { asTask, TRY } from '../puzzles/buttons.js';
import { handInId } from '../puzzles/task.js';
import type { ChatAnswer } from './chat-message.js';

/** Somebody who left a lesson longer ago than this is taken to be doing something else. */
const STILL_AT_IT_MS = 24 * 60 * 60_000;

/** For a program in a DM: offers to try it on the lesson or the puzzle that the person is at. */
export async function withHandIn(answer: ChatAnswer, context: Context): Promise<ChatAnswer> {
  const { reply, runId, language } = answer;
  const { activity, progress } = await situationOf({ guildId: null, channelId: null }, context);
  if (!runId || !language || !activity || context.arrivedAt - activity.at > STILL_AT_IT_MS) return answer;
  const { lesson, open } = activity;
  const offer = (question: string, offered: Button): ChatAnswer => ({
    ...answer,
    reply: { ...reply, content: lines(reply.content, question), rows: [row(offered), ...(reply.rows ?? [])] },
  });
  if (lesson?.language === language && !isPassed(lesson, progress))
    return offer(`Is this for ${lessonHeading(lesson)}?`, handInButton(lesson, runId));
  if (!open?.puzzle.languages.includes(language)) return answer;
  const tryIt = button('Try it on the puzzle', handInId(TRY, asTask(open, null), runId), { style: 'main' });
  return offer(`You are at **${plain(withFullStop(open.puzzle.title))}**`, tryIt);
}
