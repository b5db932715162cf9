import { LANGUAGES, languageTagged } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';
import { replace, slice, type Tracked } from './tracked.js';

/** One piece of a message: either code, or the words between two pieces of code. */
export interface Segment {
  readonly isCode: boolean;
  readonly body: Tracked;
}

/** Reading stops after this many segments, which bounds the work. Nobody sends 50 blocks to choose from. */
export const MAX_SEGMENTS = 101;

/** Three or more backticks, or whatever a keyboard without them offers. */
const FENCE = /[`´ˋ‵′'‘’‚ʼ]{3,}|["“”„]{3,}|~{3,}/g;
const REAL_FENCE = /`{3,}/g;
const INLINE = /(`{1,2}|´)[^`´]+\1|(\|\|)[^`´|]+\|\|/g;
const QUOTE_MARK = /(?<=^|\n) *(?:>>> |> |>(?=\n|$))/g;

/** The part of a line before `offset`, up to 500 characters, so that a huge line is not reread for each mark. */
function lineBefore(text: string, offset: number): string {
  const recent = text.slice(Math.max(0, offset - 500), offset);
  return recent.slice(recent.lastIndexOf('\n') + 1);
}

export function isInComment(text: string, offset: number): boolean {
  return /#|\/\//.test(lineBefore(text, offset));
}

/** Whether every fence and backtick stands in a comment, where it would be no markdown if the text were code. */
export function hasMarksOnlyInComments(text: string): boolean {
  const code = withoutComments(text);
  return code.search(FENCE) < 0 && code.search(INLINE) < 0;
}

/** Cuts a message into code blocks and the words around them. A fence that is never closed runs to the end. */
export function splitAtFences(message: Tracked): Segment[] {
  const { text } = message;
  const segments: Segment[] = [];
  let start = 0;
  let opening: RegExpExecArray | undefined;
  const close = (end: number): void => {
    const body = slice(message, start, end);
    const lead = opening ? lineBefore(text, opening.index) : '';
    const marks = /^(?:\|\|)? *> /.test(lead) ? QUOTE_MARK : lead === '>' ? /(?<=\n)>/g : undefined;
    segments.push({ isCode: opening !== undefined, body: marks ? replace(body, marks, '') : body });
  };
  // In a block that is tagged with a verbatim language, any backtick is part of a comment.
  const isVerbatimAt = (offset: number): boolean => {
    const tag = languageTagged(text.slice(offset, offset + 20).split(/\s/)[0]);
    return tag !== undefined && LANGUAGES[tag].verbatim !== undefined;
  };
  // Look-alikes stand in for backticks only where there is no real block.
  const hasRealBlock = (text.match(REAL_FENCE)?.length ?? 0) >= 2;
  for (const fence of text.matchAll(hasRealBlock ? REAL_FENCE : FENCE)) {
    // In a block's comments, quotes and tildes are decoration, and so are backticks that were sent with escapes.
    const isEscaped = message.origins[fence.index + 1] > message.origins[fence.index] + 1;
    const isDecoration = fence[0][0] === '`' ? isEscaped : fence[0][0] !== opening?.[0][0];
    if (opening && isDecoration && (isInComment(text, fence.index) || (isEscaped && isVerbatimAt(start)))) continue;
    close(fence.index);
    start = fence.index + fence[0].length;
    // Two blocks that touch make one long run of backticks.
    const touching = opening && fence[0].length >= opening[0].length + 3;
    opening = opening && !touching ? undefined : (opening ?? fence);
  }
  close(text.length);
  return opening ? mendUnclosed(segments) : segments;
}

/** The last fence may be a closing one with too few backticks, or with no opening one before it. */
function mendUnclosed(segments: Segment[]): Segment[] {
  const { body } = segments[segments.length - 1];
  if (body.text.trim() === '') return segments.slice(0, -1);
  const end = body.text.search(/(?:^|(?<=\n)|(?<!`)(?=`{1,2}\s*$))`{1,2}[ |]*(?:\n|$)/);
  if (end < 0) return segments;
  return [
    ...segments.slice(0, -1),
    { isCode: true, body: slice(body, 0, end) },
    { isCode: false, body: slice(body, end) },
  ];
}

export function splitAtInlineCode(message: Tracked): Segment[] {
  const segments: Segment[] = [];
  let start = 0;
  for (const { 0: whole, 1: ticks, 2: bars, index } of message.text.matchAll(INLINE)) {
    segments.push({ isCode: false, body: slice(message, start, index) });
    const mark = ticks ?? bars;
    start = index + whole.length;
    segments.push({ isCode: true, body: slice(message, index + mark.length, start - mark.length) });
  }
  return [...segments, { isCode: false, body: slice(message, start) }];
}

/** Takes spoilers off a text that has no fence, and what covers the whole of it: a quote, bold, or quotation marks. */
export function unwrap(message: Tracked): Tracked {
  const lines = message.text.split('\n').filter((line) => line.trim() !== '');
  let body = message;
  if (lines.every((line) => /^ *>(?: |$)/.test(line))) body = replace(body, QUOTE_MARK, '');
  else if (lines[0].startsWith('>>> ')) body = slice(body, body.text.indexOf('>>> ') + 4);
  if (body.text.split('||').length % 2 === 1) body = replace(body, /\|\|/g, ' ');
  const text = body.text.trim();
  const start = body.text.indexOf(text);
  const [, opening, closing = ''] =
    /^(\*\*|["“„'‘])[\s\S]+?(\*\*|["”“'’])$/.exec(text) ?? /^(`)[^`]+$/.exec(text) ?? [];
  return opening ? slice(body, start + opening.length, start + text.length - closing.length) : body;
}
