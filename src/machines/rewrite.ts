import type { Grid } from './grid.js';
import { LINE_BREAK, splitRows, type Token } from './source.js';

/** Swaps each row of a program for new text. Comments stay where they were, and a `;` becomes a real line break. */
export function rewriteRows(source: string, rewrite: (row: Token, index: number) => string): string {
  const tidy = (gap: string): string =>
    gap
      .split(LINE_BREAK)
      .join('\n')
      .replace(/(?:#|\/\/).*|[ \t]*;[\s;]*/g, (found) => (/^[#/]/.test(found) ? found : '\n'));
  let text = '';
  let copied = 0;
  for (const [index, row] of splitRows(source).entries()) {
    text += tidy(source.slice(copied, row.start)).replace(/(?<=^|\n)[ \t]+$/, '') + rewrite(row, index);
    copied = row.end;
  }
  return (text + tidy(source.slice(copied))).trim();
}

export function alignGrid<Square extends Token>(
  source: string,
  grid: Grid<Square>,
  write: (square: Square) => string,
): string {
  const rows = grid.rows.map((row) => row.map(write));
  const lines = alignColumns(rows, '  ');
  return rewriteRows(source, (_, index) => lines[index]);
}

export function alignColumns(rows: readonly (readonly string[])[], gap: string): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [column, text] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, text.length);
  const padded = (text: string, column: number): string => text.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join(gap).trimEnd());
}
