const FENCE = /^(?:`{3,}|~{3,})[\w-]*\s*$/;
/** A no-break space or its like, where YAML wants a plain one: in an indent, or beside one of its signs. */
const ODD_SPACES = /^[\p{Zs}]+|(?<=[:,[{-] *)\p{Zs}+|\p{Zs}+(?=[\]}#]|$)/gu;

// The functions here undo what copying from a chat or a web page does to a pack.

/** Removes a Markdown fence round a pack. Its lines are left blank, so that errors name the right line. */
export function withoutFence(text: string): string {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  // A fence inside a statement is indented, so one at the margin cannot be part of the pack.
  const first = lines.findIndex((line) => FENCE.test(line));
  const last = lines.findLastIndex((line) => FENCE.test(line));
  // A lone fence could be the opening or the closing one, so only its own line is dropped.
  const isOutside = (index: number): boolean => (first < last ? index <= first || index >= last : index === first);
  return lines.map((line, index) => (isOutside(index) ? '' : line)).join('\n');
}

/** Replaces odd spaces in the layout one for one, so that positions in the text stay the same. */
export function withPlainSpaces(text: string): string {
  return text
    .split('\n')
    .map((line) => line.replace(ODD_SPACES, (spaces) => ' '.repeat(spaces.length)))
    .join('\n');
}
