import { reject } from '../common/problem.js';
import { textAsSent } from '../formats/request.js';
import { type DraftKey, deleteDraft, findDraft, saveDraft } from '../store/drafts.js';
import { checkNotForgotten } from '../store/erasures.js';
import { digest, randomId } from '../store/ids.js';
import { addNotice } from '../store/notices.js';
import { findQuestion, insertQuestion, type Question, questionsOf, storeAnswer } from '../store/questions.js';
import type { Database } from '../store/schema.js';
import type { Team } from '../store/teams.js';
import { checkNotBarred } from './admission.js';
import { cleanText, oneLine } from './names.js';
import { ANY_PHASE, type ContestTarget, change } from './phase.js';
import type { Person } from './teams.js';
import { teamOf } from './teams.js';

/** For a question, and for its answer: both together, escaped, have to fit one post. */
export const MAX_QUESTION = 400;
const MAX_OPEN = 5;

/** A teammate's question counts as the person's own. */
export function isAskedBy({ team_id, user_id }: Question, userId: string, team: Team | undefined): boolean {
  return user_id === userId || (team !== undefined && team_id === team.id);
}

export function ask(target: ContestTarget, { id: userId, name }: Person, text: string): Promise<void> {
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
      user_name: oneLine(name),
      text: cleanText(text),
    };
    await insertQuestion(trx, { ...question, asked_at: target.now, answer: null, is_public: 0 });
    // One post calls the organisers, however many questions then pile up.
    if (open.length === 0) await addNotice(trx, id, { kind: 'asked' }, target.now);
  });
}

export interface TypedAnswer {
  readonly text: string;
  readonly isPublic: boolean;
}

/** Stands for a question's present answer and its readers, and is short enough for a custom id. */
export function answerMark({ answer, is_public }: Pick<Question, 'answer' | 'is_public'>): string {
  return digest(answer, is_public).slice(0, 10);
}

export async function requireQuestion(db: Database, contestId: string, id: string): Promise<Question> {
  return (await findQuestion(db, contestId, id)) ?? reject('question-gone', 'That question has been erased.');
}

/** An answer that was held back is one of its writer's drafts, and so goes with `/forget` and with the contest. */
function heldKey(contestId: string, questionId: string, mark: string): DraftKey {
  return { key: `answer:${questionId}:${mark}`, contestId };
}

export interface Answering {
  readonly userId: string;
  readonly questionId: string;
  /** The mark of the answer that they were shown. Without one they have seen none. */
  readonly seen?: string;
  /** The mark of their own held answer that this one settles. */
  readonly held?: string;
}

export interface HeldBack {
  /** With the answer that came first. */
  readonly question: Question;
  readonly own: TypedAnswer;
  readonly held: string;
}

/** Stores the answer, unless that would replace one that its writer has not seen. Then it is kept for them to decide. */
export function answerQuestion(
  target: ContestTarget,
  { userId, questionId, seen, held }: Answering,
  typed: TypedAnswer,
): Promise<HeldBack | undefined> {
  const own = { ...typed, text: cleanText(typed.text) };
  const mark = answerMark({ answer: own.text, is_public: Number(own.isPublic) });
  return change(target, ANY_PHASE, async (trx, { id }) => {
    const question = await requireQuestion(trx, id, questionId);
    if (held) await deleteDraft(trx, userId, heldKey(id, questionId, held));
    if (question.answer === null || answerMark(question) === seen) {
      await storeAnswer(trx, questionId, own.text, own.isPublic);
      await addNotice(trx, id, { kind: 'answered', questionId }, target.now);
      return undefined;
    }
    if (answerMark(question) === mark) return undefined;
    await checkNotForgotten(trx, userId, target.now);
    await saveDraft(trx, userId, heldKey(id, questionId, mark), { parts: [{ text: own.text }] });
    return { question, own, held: mark };
  });
}

export async function heldAnswer({ db, contestId }: ContestTarget, answering: Answering): Promise<TypedAnswer> {
  const { userId, questionId, held = '' } = answering;
  const draft = await findDraft(db, userId, heldKey(contestId, questionId, held));
  if (!draft) reject('answer-gone', 'That answer has been sent or dropped already. /team questions shows what stands.');
  const text = textAsSent(draft);
  return { text, isPublic: held === answerMark({ answer: text, is_public: 1 }) };
}

export function dropHeldAnswer({ db, contestId }: ContestTarget, answering: Answering): Promise<void> {
  const { userId, questionId, held = '' } = answering;
  return deleteDraft(db, userId, heldKey(contestId, questionId, held));
}
