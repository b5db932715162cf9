import type { Span } from '../common/problem.js';
import type { Origin, Part } from '../formats/request.js';

/** Text that remembers, through every clean-up, where each of its characters stood as it was sent. */
export interface Tracked {
  readonly text: string;
  /** The offset as sent of each UTF-16 unit of `text`, and one more for its end. */
  readonly origins: Int32Array;
}

export function track(text: string): Tracked {
  const origins = new Int32Array(text.length + 1);
  for (let offset = 0; offset <= text.length; offset++) origins[offset] = offset;
  return { text, origins };
}

export function slice({ text, origins }: Tracked, start: number, end = text.length): Tracked {
  return { text: text.slice(start, end), origins: origins.subarray(start, end + 1) };
}

/** Like `String.replace` with a global pattern. New characters take the place of the match's start. */
export function replace(
  source: Tracked,
  pattern: RegExp,
  replacement: string | ((match: string, offset: number) => string),
): Tracked {
  if (source.text.search(pattern) < 0) return source;
  let text = '';
  const origins: number[] = [];
  let copied = 0;
  for (const match of source.text.matchAll(pattern)) {
    const inserted = typeof replacement === 'string' ? replacement : replacement(match[0], match.index);
    if (inserted === match[0]) continue;
    text += source.text.slice(copied, match.index) + inserted;
    while (copied < match.index) origins.push(source.origins[copied++]);
    while (origins.length < text.length) origins.push(source.origins[match.index]);
    copied += match[0].length;
  }
  return { text: text + source.text.slice(copied), origins: joined([origins, source.origins.subarray(copied)]) };
}

/** Joins texts with line breaks, each of which takes the end position of the text before it. */
export function joinLines(lines: readonly Tracked[]): Tracked {
  return { text: lines.map((line) => line.text).join('\n'), origins: joined(lines.map((line) => line.origins)) };
}

function joined(lists: readonly ArrayLike<number>[]): Int32Array {
  const all = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const list of lists) {
    all.set(list, offset);
    offset += list.length;
  }
  return all;
}

/** Packs a text's offsets for storing. Undefined for a message that was taken whole and unchanged. */
export function originOf({ text, origins }: Tracked, from: Part): Origin | undefined {
  if (text === from.text) return from.name === undefined ? undefined : { name: from.name, shifts: [] };
  const shifts: [number, number][] = [];
  for (let offset = 0; offset <= text.length; offset++)
    if (origins[offset] !== (origins[offset - 1] ?? -1) + 1) shifts.push([offset, origins[offset]]);
  return { text: from.text, name: from.name, shifts };
}

export function spanAsSent({ start, end }: Span, { shifts }: Origin): Span {
  const asSent = (offset: number): number => {
    const [from, to] = shifts.findLast(([at]) => at <= offset) ?? [0, 0];
    return to + offset - from;
  };
  return { start: asSent(start), end: end > start ? asSent(end - 1) + 1 : asSent(start) };
}
