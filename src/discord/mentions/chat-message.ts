import { type Problem, ProblemError } from '../../common/problem.js';
import { looksLikeNumbers } from '../../intake/input-lines.js';
import { MENTION } from '../../intake/typing.js';
import type { Outcome } from '../../jobs/outcome.js';
import type { Part, Request } from '../../records/request.js';
import type { StoredRun } from '../../store/runs.js';
import type { Context } from '../interactions/context.js';
import type { Upload } from '../messages/download.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { runView } from '../programs/run.js';
import { remember, withButtons } from '../programs/view.js';

/** Somebody's message, with any message that it forwards. */
export interface ChatMessage {
  readonly authorId: string;
  readonly texts: readonly string[];
  readonly uploads: readonly Upload[];
}

export interface ChatAnswer {
  readonly reply: Reply;
  readonly runId?: string;
}

export function isEmptyMessage({ texts, uploads }: ChatMessage): boolean {
  return uploads.length === 0 && texts.every((text) => text === '');
}

async function gather(
  { texts, uploads }: ChatMessage,
  context: Context,
): Promise<{ parts: Part[]; skipped: Problem[] }> {
  const parts: Part[] = texts.filter((text) => text !== '').map((text) => ({ text }));
  const skipped: Problem[] = [];
  for (const download of await Promise.allSettled(uploads.map(context.download))) {
    if (download.status === 'fulfilled') parts.push(download.value);
    else if (download.reason instanceof ProblemError) skipped.push(download.reason.problem);
    else throw download.reason;
  }
  return { parts, skipped };
}

/** What a message replies to: somebody's message, or a run that the bot has shown. */
export type Quoted = ChatMessage | StoredRun;

interface Circumstances {
  readonly quoted?: Quoted;
  /** False where nobody called on the bot, so that only what is surely code deserves an answer. */
  readonly isAsked?: boolean;
}

async function requestIn(quoted: Quoted, context: Context): Promise<{ request: Request; skipped: Problem[] }> {
  if ('request' in quoted)
    return {
      request: { ...quoted.request, parts: quoted.request.parts.filter(({ isReply }) => !isReply) },
      skipped: [],
    };
  const { parts, skipped } = await gather(quoted, context);
  return { request: { parts }, skipped };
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
  let { request, skipped } = await requestIn(message, context);
  let shown = await runView.show(request, [], context);
  let { authorId } = message;
  if (quoted && isAsked && !hasOwnProgram(shown.outcome, message)) {
    const earlier = await requestIn(quoted, context);
    const parts = [...earlier.request.parts, ...request.parts.map((part) => ({ ...part, isReply: true }))];
    [request, skipped, authorId] = [{ ...earlier.request, parts }, [...skipped, ...earlier.skipped], quoted.authorId];
    shown = await runView.show(request, [], context);
  }
  if (shown.outcome.mayBeChatter || (!isAsked && shown.outcome.mayBeRemark)) {
    if (skipped.length > 0 && isAsked) throw new ProblemError(skipped[0]);
    return undefined;
  }
  const runId = await remember(request, shown.outcome, context, authorId);
  const reply = withButtons({ view: runView, args: [] }, shown, runId, request, context);
  const note = skipped.length > 0 && footnote(`⚠️ Skipped: ${plain(skipped.map(({ message }) => message).join(' '))}`);
  return { reply: { ...reply, content: lines(reply.content, note) }, runId };
}

/** A few capitals are CPU's input, even where they happen to be Runes too. */
function hasOwnProgram({ mayBeChatter, mayBeInput, resolved }: Outcome, { texts, uploads }: ChatMessage): boolean {
  const isLetters = uploads.length === 0 && /^\s*[A-Z]{1,4}\s*$/.test(texts.join('').replace(MENTION, ''));
  const isValues = mayBeInput || (resolved === undefined && looksLikeNumbers(texts.join('\n').replace(MENTION, '')));
  return !mayBeChatter && !isValues && !isLetters;
}
