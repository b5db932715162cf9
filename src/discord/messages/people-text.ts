/** What people write for each other to read. No message pings, whatever it holds: `payload.ts` sees to that. */
import { withoutControls } from '../../common/words.js';
import { closeFence, plain } from './markdown.js';

/** What Discord's pickers insert: a channel, person or role, an emoji, a time, a command or a server's page. */
const PICKED =
  /(<(?:(?:#|@[!&]?|a?:\w{1,32}:|\/[-_'\p{L}\p{M}\p{N} ]{1,98}:)\d{1,20}|t:-?\d{1,13}(?::[a-zA-Z])?|id:[a-z-]+(?::\d{1,20})?)>)/u;

/** Text as typed, in which only what was picked is more than text. */
export function plainWithPicks(text: string): string {
  return withLineFeeds(text)
    .split(PICKED)
    .map((part, index) => (index % 2 ? part : plain(part)))
    .join('');
}

/**
 * Names a person. A mention that pings nobody shows as a number to a reader whose app has not met them, so it serves
 * only where an older release stored no name.
 */
export function personText(userId: string, name: string | null | undefined): string {
  return name ? plain(name) : `<@${userId}>`;
}

/** For a button's label, where Discord would show the ids. */
export function picksInWords(text: string): string {
  const inWords = (pick: string): string => {
    if (pick.startsWith('<#') || pick.startsWith('<id:')) return '#channel';
    if (pick.startsWith('<@')) return pick.startsWith('<@&') ? '@role' : '@someone';
    if (pick.startsWith('<t:')) return '(time)';
    return pick.startsWith('</') ? pick.slice(1, pick.indexOf(':')) : `:${pick.split(':')[1]}:`;
  };
  return text.replace(new RegExp(PICKED, 'gu'), inWords);
}

/** Markdown as its writer meant it, quoted to the end of the message so that no line of it passes for the bot's. */
export function lastWords(markdown: string): string {
  return `>>> ${closeFence(withLineFeeds(markdown))}`;
}

/** Markdown as its writer meant it, for where more follows: no mark is left open to pair with a later one. */
export function selfContained(markdown: string): string {
  const text = closeFence(withLineFeeds(markdown));
  // Escapes, code, links and picks come first, as marks in them mean nothing.
  const pieces = /```.*?```|\\.|``.+?``|`[^`]+`|https?:\/\/[^\s<|*`]+|<a?:\w+:\d+>|(`|\|\||\*\*|__|~~)/gs;
  const open = new Map<string, number>();
  for (const { 1: mark, index } of text.matchAll(pieces)) if (mark && !open.delete(mark)) open.set(mark, index);
  return text.replace(pieces, (piece, mark: string | undefined, index: number) =>
    mark && open.get(mark) === index ? mark.replace(/./g, '\\$&') : piece,
  );
}

/** Sets somebody's words, already made safe, apart from the bot's. */
export function quotation(markdown: string): string {
  return markdown.replace(/^/gm, '> ');
}

/** Discord ends a quoted line only at a line feed. */
function withLineFeeds(text: string): string {
  return withoutControls(text).replace(/[\u2028\u2029]/g, '\n');
}
