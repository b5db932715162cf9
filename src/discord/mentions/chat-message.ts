import { type Problem, ProblemError } from '../../common/problem.js';
import type { Part } from '../../records/request.js';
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

/**
 * Runs the code in a message and its files. Undefined when there is none.
 *
 * @throws {ProblemError} when all that might have held code is a file that cannot be read.
 */
export async function runMessage(message: ChatMessage, context: Context): Promise<ChatAnswer | undefined> {
  const { parts, skipped } = await gather(message, context);
  const request = { parts };
  const shown = await runView.show(request, [], context);
  if (shown.outcome.mayBeChatter) {
    if (skipped.length > 0) throw new ProblemError(skipped[0]);
    return undefined;
  }
  const runId = await remember(request, shown.outcome, context, message.authorId);
  const reply = withButtons({ view: runView, args: [] }, shown, runId);
  const note = skipped.length > 0 && footnote(`⚠️ Skipped: ${plain(skipped.map(({ message }) => message).join(' '))}`);
  return { reply: { ...reply, content: lines(reply.content, note) }, runId };
}
