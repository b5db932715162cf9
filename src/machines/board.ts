import { withMarks } from './columns.js';
import type { Language } from './contract.js';
import { furthestColumn, type SquaresIn } from './grid.js';
import { alignColumns } from './rewrite.js';
import { commentsIn, LINE_BREAK, splitRows, wholeText } from './source.js';

/** A grid's text, taken apart so that it can be changed and written again with its comments. */
export interface BoardText {
  readonly rows: readonly BoardRow[];
  /** The comment lines after the last row. */
  readonly below: readonly string[];
}

export interface BoardRow {
  readonly squares: readonly string[];
  /** The comment lines above the row. `comment` is the one at the end of its line. */
  readonly above: readonly string[];
  readonly comment?: string;
}

/** Rows and columns count from 0. */
export type BoardEdit =
  | { readonly kind: 'set'; readonly row: number; readonly column: number; readonly text: string }
  | { readonly kind: 'insert' | 'delete'; readonly line: 'row' | 'column'; readonly at: number };

export const EMPTY_SQUARE = '.';

export function readBoard(source: string, squaresIn: SquaresIn): BoardText {
  const rows: BoardRow[] = [];
  const furthest = furthestColumn(splitRows(source).length);
  let above: string[] = [];
  for (const line of source.split(LINE_BREAK)) {
    const [comment] = commentsIn(line);
    const inLine = splitRows(line);
    if (inLine.length === 0 && comment) above.push(comment);
    for (const row of inLine) {
      rows.push({
        squares: squaresIn(row, furthest).map(({ text }) => text),
        above,
        comment: row === inLine.at(-1) ? comment : undefined,
      });
      above = [];
    }
  }
  return { rows, below: above };
}

export function boardWidth({ rows }: BoardText): number {
  return rows.reduce((most, { squares }) => Math.max(most, squares.length), 0);
}

export function alignSquares(rows: readonly (readonly string[])[]): string[] {
  return alignColumns(rows, rows.flat().some((text) => text.includes(' ')) ? '  ' : ' ');
}

/** The board as source text, with its columns lined up and its column marks kept. */
export function writeBoard({ rows, below }: BoardText): string {
  const aligned = alignSquares(rows.map(({ squares }) => withMarks(squares)));
  const lines = rows.flatMap(({ above, comment }, index) => {
    const code = aligned[index] || EMPTY_SQUARE;
    return [...above, comment ? `${code}  ${comment}` : code];
  });
  return [...lines, ...below].join('\n');
}

function padded<Item>(items: readonly Item[], length: number, filler: Item): Item[] {
  return [...items, ...Array<Item>(Math.max(0, length - items.length)).fill(filler)];
}

/** Applies an edit to a board. Setting a square outside the board makes it grow. */
export function editBoard(board: BoardText, edit: BoardEdit): BoardText {
  const { rows, below } = board;
  const blank: BoardRow = { squares: [EMPTY_SQUARE], above: [] };
  if (edit.kind === 'set') {
    const grown = padded(rows, edit.row + 1, blank);
    const squares = padded(grown[edit.row].squares, edit.column + 1, EMPTY_SQUARE).with(edit.column, edit.text);
    return { rows: grown.with(edit.row, { ...grown[edit.row], squares }), below };
  }
  const { kind, line, at } = edit;
  if (line === 'column') {
    const isPastAll = at >= boardWidth(board);
    const change = (squares: readonly string[]): readonly string[] => {
      if (kind === 'delete') return squares.toSpliced(at, 1);
      return at < squares.length || isPastAll
        ? padded(squares, at, EMPTY_SQUARE).toSpliced(at, 0, EMPTY_SQUARE)
        : squares;
    };
    return { rows: rows.map((row) => ({ ...row, squares: change(row.squares) })), below };
  }
  if (kind === 'insert') return { rows: rows.toSpliced(at, 0, blank), below };
  // Keep the comments above a deleted row, as they may be about more than that row.
  const next = rows[at + 1];
  if (!next) return { rows: rows.slice(0, at), below: [...rows[at].above, ...below] };
  return { rows: rows.toSpliced(at, 2, { ...next, above: [...rows[at].above, ...next.above] }), below };
}

/** Whether typed text holds more than squares: a comment, or a `;` that would end the row. */
export function hasCommentOrBreak(text: string): boolean {
  return /[#;]|\/\//.test(text);
}

export function isOneSquare(text: string, { squaresIn, instructionsIn }: Language): boolean {
  const isMark = instructionsIn(text)[0]?.column !== undefined;
  return !hasCommentOrBreak(text) && !isMark && squaresIn?.(wholeText(text), 0).length === 1;
}
