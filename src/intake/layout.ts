import { COLUMN_MARK } from '../machines/columns.js';
import { locate } from '../machines/source.js';
import type { Tracked } from './tracked.js';

/** Warns of a grid whose indents or tabs look like empty squares, as white space takes up none. */
export function missingDotsNote(grid: Tracked, sent: string): string | undefined {
  const rows = [...grid.text.matchAll(/^([ \t]*)(?!#|\/\/)(\S[^#\n]*)/gm)]
    // A row that shares its line with the fence or the tag has no indent of its own.
    .filter(({ index }) => index > 0 || /(?:^|[\r\n])\ufeff?$/.test(sent.slice(0, grid.origins[0])))
    .map(({ 1: indent, 2: squares, index }) => ({ index, squares, indent: indent.replaceAll('\t', '    ').length }));
  const margin = rows.reduce((least, { indent }) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  const suspect = rows.find(({ indent, squares }) => {
    // White space next to a column mark only lines the row up.
    const parts = squares.split(COLUMN_MARK);
    return (indent >= margin + 2 && parts[0] !== '') || parts.some((part) => /\t *\t/.test(part.trim()));
  });
  if (!suspect) return undefined;
  const { line } = locate(sent, grid.origins[suspect.index]);
  return `Line ${line} has an indent or a gap of tabs, which takes up no squares. Write . for each empty square.`;
}
