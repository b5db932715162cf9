/** What people write for each other to read. No message pings, whatever it holds: `payload.ts` sees to that. */
import { withoutControls } from '../../common/words.js';
import { closeFence, plain } from './markdown.js';

/** What Discord's pickers insert: a channel, person or role, an emoji, a time, a command or a server's page. */
const PICKED =
  /(<(?:(?:#|@[!&]?|a?:\w{1,32}:|\/[-_'\p{L}\p{M}\p{N} ]{1,98}:)\d{1,20}|t:-?\d{1,13}(?::[a-zA-Z])?|id:[a-z-]+(?::\d{1,20})?)>)/u;

/** Escapes text as `plain` does, but keeps what Discord's pickers inserted, such as a channel's mention. */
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

/** Replaces picks such as `<#123>` with words such as `#channel`, as a button's label would show the ids. */
export function picksInWords(text: string): string {
  const inWords = (pick: string): string => {
    if (pick.startsWith('<#') || pick.startsWith('<id:')) return '#channel';
    if (pick.startsWith('<@')) return pick.startsWith('<@&') ? '@role' : '@someone';
    if (pick.startsWith('<t:')) return '(time)';
    return pick.startsWith('</') ? pick.slice(1, pick.indexOf(':')) : `:${pick.split(':')[1]}:`;
  };
  return text.replace(new RegExp(PICKED, 'gu'), inWords);
}

/** Quotes somebody's Markdown to the end of the message, so that no line of it passes for the bot's. */
export function lastWords(markdown: string): string {
  return `>>> ${closeFence(withLineFeeds(markdown))}`;
}

/** Makes somebody's Markdown safe to follow: a `**` that was left open is escaped, so it pairs with no later one. */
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

/** Replaces Unicode's line separators with line feeds, as Discord ends a quoted line only at a line feed. */
function withLineFeeds(text: string): string {
  return withoutControls(text).replace(/[\u2028\u2029]/g, '\n');
}
