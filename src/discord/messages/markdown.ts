import { shortened, withoutControls } from '../../common/words.js';

export const MAX_CONTENT = 2000;
/** The length that a reply should keep to, which leaves space for a footnote that sending may add. */
export const ROOM = MAX_CONTENT - 80;

export const PHONE_COLUMNS = 40;

/** Makes text show as typed: no markdown, mention, link or emoji code survives. */
export function plain(text: string): string {
  return withoutControls(text)
    .replace(/[\\*_~`|<>[\]]|^\s*[#+-]|:(?=\S)|(?<=^\s*\d+)\./gm, (mark) => `${mark.slice(0, -1)}\\${mark.slice(-1)}`)
    .replace(/@|(?<=discord)\.(?=gg|com)/gi, '$&\u200b');
}

/**
 * A zero-width space after each backtick keeps the text from closing the fence. One on a blank first line keeps Discord
 * from dropping the blank lines at the start.
 */
export function codeBlock(text: string, tag = ''): string {
  return `\`\`\`${tag}\n${withoutControls(text).replace(/`|^(?=\n)/g, '$&\u200b')}\n\`\`\``;
}

/** Small grey text, for what is already safe markdown. */
export function footnote(markdown: string): string {
  return `-# ${markdown}`;
}

export function lines(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}

/** The last resort for content that is too long: cuts it, and closes a fence that the cut left open. */
export function fitContent(content: string, limit: number): string {
  if (content.length <= limit) return content;
  return closeFence(shortened(content, limit - 4).replace(/`+…$/, '…'));
}

/** Shown in each reader's own time zone: `f` is a date and time, `t` and `T` a time, `R` relative to now. */
export function timestamp(at: number, style: 'f' | 't' | 'T' | 'R'): string {
  return `<t:${Math.floor(at / 1000)}:${style}>`;
}

/** The head, as many of the items as fit a message, and a last line that may say how many did. */
export function linesWithin(
  head: readonly string[],
  items: readonly string[],
  tail: (shown: number) => string | false,
): string {
  let shown = items.length;
  const text = (): string => lines(...head, ...items.slice(0, shown), tail(shown));
  while (shown > 0 && text().length > ROOM) shown--;
  return text();
}

/** A code block whose long lines are broken at spaces, to the width of a phone. */
export function narrowBlock(text: string): string {
  const fold = (line: string): string[] => {
    const end = line.length > PHONE_COLUMNS ? line.lastIndexOf(' ', PHONE_COLUMNS) : -1;
    return end > 9 ? [line.slice(0, end), ...fold(`  ${line.slice(end + 1)}`)] : [line];
  };
  return codeBlock(text.split('\n').flatMap(fold).join('\n'));
}

/** Breaks content into messages, at line ends where it can. A code block that is cut is closed and opened again. */
export function splitContent(content: string): string[] {
  if (content.length <= ROOM) return [content];
  const head = content.slice(0, ROOM - 4);
  const [breakAt = head.replace(/\\+$|[\ud800-\udbff]$/, '').length] = [
    head.lastIndexOf('\n'),
    head.lastIndexOf(' '),
  ].filter((at) => at > ROOM / 2);
  const [first, rest] = [content.slice(0, breakAt), content.slice(breakAt).replace(/^\s/, '')];
  return isFenceOpen(first) ? [`${first}\n\`\`\``, ...splitContent(`\`\`\`\n${rest}`)] : [first, ...splitContent(rest)];
}

function isFenceOpen(markdown: string): boolean {
  return markdown.split('```').length % 2 === 0;
}

export function closeFence(markdown: string): string {
  return isFenceOpen(markdown) ? `${markdown}\n\`\`\`` : markdown;
}

/** Somebody's Markdown, shown as such. It cannot look like a ping, or swallow what follows it. */
export function asMarkdown(text: string): string {
  return closeFence(withoutControls(text).replace(/@(?=everyone|here|[!&]?\d+>)/g, '@\u200b'));
}

/** Ids are made of letters, digits and dashes, so they need no escaping. */
export function idList(ids: readonly string[]): string {
  return ids.map((id) => `\`${id}\``).join(', ');
}
