import { GAP, type Grid } from './grid.js';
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

/** Lines up the columns. A text may reach over the gaps that follow it, as a column mark does. */
export function alignColumns(rows: readonly (readonly string[])[], gap: string): string[] {
  const cells = rows.map((row) => {
    const columns = [...row.keys()].filter((column) => column === 0 || row[column] !== GAP);
    return columns.map((column, index) => ({ text: row[column], column, next: columns[index + 1] ?? row.length }));
  });
  const starts = [0];
  let reached = 0;
  for (const { text, column, next } of cells.flat().sort((a, b) => a.next - b.next)) {
    reached = Math.max(reached, starts[column] + text.length + gap.length);
    starts[next] = reached;
  }
  const padded = ({ text, column, next }: (typeof cells)[0][0]): string => text.padEnd(starts[next] - starts[column]);
  return cells.map((row) => row.map(padded).join('').trimEnd());
}
