import { type Problem, ProblemError } from '../../common/problem.js';
import { isExact, type Part, type Sent } from '../../formats/request.js';
import { looksLikeNumbers } from '../../intake/input-lines.js';
import { MENTION } from '../../intake/typing.js';
import type { LanguageId } from '../../machines/contract.js';
import type { StoredRun } from '../../store/runs.js';
import type { Context } from '../interactions/context.js';
import type { Upload } from '../messages/download.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { asTypedIn } from '../programs/code-input.js';
import { runView } from '../programs/run.js';
import { remember, type ShownCode, show, withButtons } from '../programs/view.js';

/** Somebody's message, with any message that it forwards. */
export interface ChatMessage {
  readonly id: string;
  readonly authorId: string;
  readonly texts: readonly string[];
  readonly uploads: readonly Upload[];
}

export interface ChatAnswer {
  readonly reply: Reply;
  readonly runId?: string;
  /** That of the program, if one of ours was found. */
  readonly language?: LanguageId;
}

export function isEmptyMessage({ texts, uploads }: ChatMessage): boolean {
  return uploads.length === 0 && texts.every((text) => text === '');
}

interface Gathered {
  readonly sent: Sent;
  /** Why some files could not be read. */
  readonly skipped: Problem[];
}

async function gather({ texts, uploads }: ChatMessage, context: Context): Promise<Gathered> {
  const parts: Part[] = texts.filter((text) => text !== '').map((text) => ({ text }));
  const skipped: Problem[] = [];
  for (const download of await Promise.allSettled(uploads.map(context.download))) {
    if (download.status === 'fulfilled') parts.push(download.value);
    else if (download.reason instanceof ProblemError) skipped.push(download.reason.problem);
    else throw download.reason;
  }
  return { sent: { parts }, skipped };
}

/** What a message replies to: somebody's message, or a run that the bot has shown. */
export type Quoted = ChatMessage | StoredRun;

interface Circumstances {
  readonly quoted?: Quoted;
  /** False where nobody called on the bot, so that only what is surely code deserves an answer. */
  readonly isAsked?: boolean;
}

/** The code of a message or a run, with a reply to it, which may give it another input or language. */
async function repliedTo(quoted: Quoted, reply: readonly Part[], context: Context): Promise<Gathered> {
  const replies = reply.map((part) => ({ ...part, isReply: true }));
  const { sent, skipped } = 'code' in quoted ? { sent: quoted.code, skipped: [] } : await gather(quoted, context);
  if (!isExact(sent))
    return { sent: { ...sent, parts: [...sent.parts.filter(({ isReply }) => !isReply), ...replies] }, skipped };
  const { language, source, input } = asTypedIn(sent);
  const parts = [{ text: source }, ...replies];
  return { sent: { parts, language, input, maxSteps: sent.maxSteps, before: sent }, skipped };
}

/**
 * Runs the code in a message and its files or, if it has none, the code that it replies to, with any input that it
 * gives. Undefined when there is no code.
 *
 * @throws {ProblemError} when all that might have held code is a file that cannot be read.
 */
export async function runMessage(
  message: ChatMessage,
  context: Context,
  { quoted, isAsked = true }: Circumstances = {},
): Promise<ChatAnswer | undefined> {
  const showing = { view: runView, args: [] };
  let { sent, skipped } = await gather(message, context);
  let shown = await show(showing, sent, context);
  let { authorId } = message;
  if (quoted && isAsked && !hasOwnProgram(shown, message)) {
    const both = await repliedTo(quoted, sent.parts, context);
    [skipped, authorId] = [[...skipped, ...both.skipped], quoted.authorId];
    shown = await show(showing, both.sent, context);
  }
  if (shown.doubts.mayBeChatter || (!isAsked && shown.doubts.mayBeRemark)) {
    if (skipped.length > 0 && isAsked) throw new ProblemError(skipped[0]);
    return undefined;
  }
  const runId = await remember(shown.code, context, { authorId, messageId: message.id });
  const reply = withButtons(showing, shown, runId, context);
  const note = skipped.length > 0 && footnote(`⚠️ Skipped: ${plain(skipped.map(({ message }) => message).join(' '))}`);
  const language = isExact(shown.code) && !shown.code.foreign ? shown.code.language : undefined;
  return { reply: { ...reply, content: lines(reply.content, note) }, runId, language };
}

/** In a reply, numbers or a few capitals are input, even where they happen to be a program too. */
function hasOwnProgram({ code, doubts }: ShownCode, { texts, uploads }: ChatMessage): boolean {
  const isLetters = uploads.length === 0 && /^\s*[A-Z]{1,4}\s*$/.test(texts.join('').replace(MENTION, ''));
  const isValues = doubts.mayBeInput || (!isExact(code) && looksLikeNumbers(texts.join('\n').replace(MENTION, '')));
  return !doubts.mayBeChatter && !isValues && !isLetters;
}
