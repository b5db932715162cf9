// A grid's breakpoints are squares, and any other program's are lines. The text view shows both as marks on lines.

import type { SharedProgram } from '../../../intake/link.js';
import { isEmptySquare, squaresByRow } from '../../../machines/grid.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { lineSpans, type Token } from '../../../machines/source.js';
import type { Breakpoints, Square } from '../../protocol.js';

type Program = Pick<SharedProgram, 'language' | 'source'>;

interface WrittenSquare extends Token {
  readonly square: Square;
}

export function isSameSquare([row, column]: Square, other: Square | undefined): boolean {
  return row === other?.[0] && column === other[1];
}

/** The squares that the text spells out, in its order. The empty squares that pad a short row are not among them. */
export function writtenSquares({ language, source }: Program): WrittenSquare[] {
  const { squaresIn } = LANGUAGES[language];
  if (!squaresIn) return [];
  return squaresByRow(source, squaresIn).flatMap((squares, row) =>
    squares.map((token, column) => ({ ...token, square: [row, column] })),
  );
}

function lineAt(source: string, offset: number): number {
  return lineSpans(source).findLastIndex(({ start }) => start <= offset) + 1;
}

/** The breakpoints that marks on these lines come to: each is on the first instruction from its line on. */
function atInstructions(program: Program, lines: readonly number[]): Breakpoints {
  if (lines.length === 0) return { lines, squares: [] };
  const { source } = program;
  const { squaresIn, instructionsIn, notation } = LANGUAGES[program.language];
  const spans = lineSpans(source);
  const firsts = <One extends Token>(all: readonly One[]): One[] => [
    ...new Set(lines.flatMap((line) => all.find(({ start }) => start >= spans[line - 1]?.start) ?? [])),
  ];
  if (squaresIn) {
    const filled = writtenSquares(program).filter(({ text }) => !isEmptySquare(text));
    return { lines: [], squares: firsts(filled).map(({ square }) => square) };
  }
  const instructions = instructionsIn(source).filter(({ entry }) => !notation.includes(entry));
  return { lines: firsts(instructions).map(({ start }) => lineAt(source, start)), squares: [] };
}

function joined(one: Breakpoints, other: Breakpoints): Breakpoints {
  const added = other.squares.filter((square) => !one.squares.some((known) => isSameSquare(known, square)));
  return { lines: [...new Set([...one.lines, ...other.lines])], squares: [...one.squares, ...added] };
}

/**
 * Moves each stored line breakpoint to the first instruction from that line on. The line may have become a comment, and
 * the first release stored lines for grids too, which now become squares.
 */
export function settled(program: Program, { lines, squares }: Breakpoints): Breakpoints {
  return joined({ lines: [], squares }, atInstructions(program, lines));
}

/**
 * Where each square stands in the text. One that is not spelled out stands with the last square of its row, and one
 * that a column mark adds with the first that the mark adds.
 */
export function squaresInText(program: Program, squares: readonly Square[]): (WrittenSquare | undefined)[] {
  const written = squares.length > 0 ? writtenSquares(program) : [];
  return squares.map(([row, column]) => {
    const last = written.findLast(({ square }) => square[0] === row && square[1] <= column);
    return written.find(({ start }) => start === last?.start);
  });
}

export function markedLines(program: Program, { lines, squares }: Breakpoints): number[] {
  const ofSquares = squaresInText(program, squares).flatMap((one) => (one ? lineAt(program.source, one.start) : []));
  return [...new Set([...lines, ...ofSquares])];
}

export function toggleSquare({ lines, squares }: Breakpoints, square: Square): Breakpoints {
  const others = squares.filter((one) => !isSameSquare(one, square));
  return { lines, squares: others.length < squares.length ? others : [...squares, square] };
}

/** Clears a marked line, or else marks it. Undefined if there is no instruction from that line on. */
export function toggleLine(program: Program, breakpoints: Breakpoints, line: number): Breakpoints | undefined {
  const { lines, squares } = breakpoints;
  if (markedLines(program, breakpoints).includes(line)) {
    const isElsewhere = (square: Square): boolean => markedLines(program, { lines: [], squares: [square] })[0] !== line;
    return { lines: lines.filter((one) => one !== line), squares: squares.filter(isElsewhere) };
  }
  const added = atInstructions(program, [line]);
  return added.lines.length + added.squares.length > 0 ? joined(breakpoints, added) : undefined;
}

/** A breakpoint as an offset in the text, which an editor can move along with what is typed. */
export interface Anchor {
  readonly offset: number;
  /** For a square that the text does not spell out: how far it is to the right of the one at the offset. */
  readonly columnsOn: number;
}

export function anchorsOf(program: Program, { lines, squares }: Breakpoints): Anchor[] {
  const spans = lines.length > 0 ? lineSpans(program.source) : [];
  return [
    ...lines.flatMap((line) => (spans[line - 1] ? { offset: spans[line - 1].start, columnsOn: 0 } : [])),
    ...squaresInText(program, squares).flatMap((one, index) =>
      one ? { offset: one.start, columnsOn: squares[index][1] - one.square[1] } : [],
    ),
  ];
}

export function breakpointsAt(program: Program, anchors: readonly Anchor[]): Breakpoints {
  if (!LANGUAGES[program.language].squaresIn)
    return { lines: anchors.map(({ offset }) => lineAt(program.source, offset)), squares: [] };
  const written = anchors.length > 0 ? writtenSquares(program) : [];
  const squares = anchors.flatMap(({ offset, columnsOn }): Square[] => {
    const found = written.find(({ end }) => end > offset)?.square;
    return found ? [[found[0], found[1] + columnsOn]] : [];
  });
  return { lines: [], squares };
}
