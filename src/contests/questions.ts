import { reject } from '../common/problem.js';
import { checkNotForgotten } from '../store/erasures.js';
import { randomId } from '../store/ids.js';
import { addNotice } from '../store/notices.js';
import { findQuestion, insertQuestion, type Question, questionsOf, storeAnswer } from '../store/questions.js';
import type { Team } from '../store/teams.js';
import { cleanText } from './names.js';
import { ANY_PHASE, type ContestTarget, change } from './phase.js';
import { checkNotBarred, teamOf } from './teams.js';

/** For a question, and for its answer: both together, escaped, have to fit one post. */
export const MAX_QUESTION = 400;
const MAX_OPEN = 5;

/** A teammate's question counts as the person's own. */
export function isAskedBy({ team_id, user_id }: Question, userId: string, team: Team | undefined): boolean {
  return user_id === userId || (team !== undefined && team_id === team.id);
}

export function ask(target: ContestTarget, userId: string, text: string): Promise<void> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    const { id } = contest;
    await checkNotForgotten(trx, userId, target.now);
    await checkNotBarred(trx, contest, userId);
    const team = await teamOf(trx, id, userId);
    const open = (await questionsOf(trx, id)).filter(({ answer }) => answer === null);
    if (open.filter((question) => isAskedBy(question, userId, team)).length >= MAX_OPEN)
      reject('too-many-questions', `You have ${MAX_OPEN} questions waiting. Ask again once one is answered.`);
    const question = {
      id: randomId(),
      contest_id: id,
      team_id: team?.id ?? null,
      user_id: userId,
      text: cleanText(text),
    };
    await insertQuestion(trx, { ...question, asked_at: target.now, answer: null, is_public: 0 });
    // One post calls the organisers, however many questions then pile up.
    if (open.length === 0) await addNotice(trx, id, { kind: 'asked' }, target.now);
  });
}

export function answerQuestion(
  target: ContestTarget,
  questionId: string,
  answer: string,
  isPublic: boolean,
): Promise<void> {
  return change(target, ANY_PHASE, async (trx, { id }) => {
    if (!(await findQuestion(trx, id, questionId))) reject('question-gone', 'That question has been erased.');
    await storeAnswer(trx, questionId, cleanText(answer), isPublic);
    await addNotice(trx, id, { kind: 'answered', questionId }, target.now);
  });
}
