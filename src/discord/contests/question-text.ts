/** The wording of questions, answers and announcements. An organiser's Markdown is kept, and a player's is text. */
import { shortened } from '../../common/words.js';
import type { TypedAnswer } from '../../contests/questions.js';
import type { Contest } from '../../store/contests.js';
import type { Question } from '../../store/questions.js';
import { fitContent, lines, MAX_CONTENT, plain, ROOM, timestamp } from '../messages/markdown.js';
import { lastWords, plainWithPicks, quotation, selfContained } from '../messages/people-text.js';
import type { Reply, Row } from '../messages/reply.js';

/** Short enough to leave room for the longest announcement. */
function heading({ name }: Contest): string {
  return `**${plain(shortened(name, 100))}**`;
}

export function quotedQuestion({ text }: Question): string {
  return quotation(plainWithPicks(text));
}

function quotedOrganiser(text: string): string {
  return quotation(selfContained(text));
}

export function announcementPost(contest: Contest, text: string): string {
  return lines(`📣 ${heading(contest)}`, lastWords(text));
}

/** If escaping makes the two too long for a message, it is the question that is cut. */
export function publicAnswerPost(contest: Contest, question: Question): string {
  const head = `💬 ${heading(contest)}: a question, answered for everybody.`;
  const answer = lines('The answer:', lastWords(question.answer ?? ''));
  return lines(head, fitContent(quotedQuestion(question), MAX_CONTENT - head.length - answer.length - 2), answer);
}

export function announcementEntry(text: string, at: number): string[] {
  return [lines(`📣 ${timestamp(at, 'R')}`, quotedOrganiser(text))];
}

export function outcomeText({ answer, is_public }: Question): string {
  if (answer === null) return '⏳ Not answered yet.';
  return lines(`💬 ${is_public ? 'Answered for everybody' : 'Answered'}:`, quotedOrganiser(answer));
}

export function questionEntry(question: Question, from: string): string[] {
  return [
    lines(`❓ ${timestamp(question.asked_at, 'R')}${from && ` ${from}`}`, quotedQuestion(question)),
    outcomeText(question),
  ];
}

export function answeredMeanwhile(contest: Contest, question: Question, own: TypedAnswer): string[] {
  return [
    lines(
      `⚠️ ${heading(contest)}: this was answered meanwhile, so your answer has not been sent.`,
      quotedQuestion(question),
    ),
    outcomeText(question),
    lines(`✏️ Yours, for ${own.isPublic ? 'everybody' : 'the team only'}:`, quotedOrganiser(own.text)),
    lines(
      'Replace that answer with yours?',
      question.is_public === 1 &&
        !own.isPublic &&
        'That would withdraw it from the other teams, though a post in the channel stays. **Edit mine** can answer everybody.',
    ),
  ];
}

/** A private reply in as many messages as it needs, parted between blocks so that no quote or code is cut in two. */
export function inBlocks(blocks: readonly string[], rows: readonly Row[]): Reply {
  const contents: string[] = [];
  for (const block of blocks) {
    const last = contents.at(-1);
    if (last !== undefined && last.length + block.length < ROOM) contents[contents.length - 1] = lines(last, block);
    else contents.push(block);
  }
  const [first, ...followUps] = contents.map((content, index) => ({
    content,
    rows: index === contents.length - 1 ? rows : [],
    isLong: true,
  }));
  return { ...first, followUps, private: true, namesContest: true };
}
