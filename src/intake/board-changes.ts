import { reject } from '../common/problem.js';
import { counted, quoted } from '../common/words.js';
import type { BoardEdit, BoardText } from '../machines/board.js';
import { boardWidth, editBoard, isOneSquare, readBoard, writeBoard } from '../machines/board.js';
import type { Language } from '../machines/contract.js';
import { track } from './tracked.js';
import { undoTyping } from './typing.js';

/** How far outside the board a square may be set: enough to build on, and too little for a slip to make it huge. */
const MAX_GROWTH = 20;

const SET = /^r(?:ow)? *(\d+)[ ,]*c(?:ol(?:umn)?)? *(\d+)(?::? +|:|$)(.*)$/i;
const RESIZE = /^(insert|add|\+|delete|remove|del|-) *(?:an? )?(r(?:ow)?|c(?:ol(?:umn)?)?) *(\d+)?$/i;

function readEdit(line: string, board: BoardText, language: Language): BoardEdit {
  const how = `Write r2c3 ${language.sampleSquare} to set a square, r2c3 . to empty it, or insert row 2, or delete column 3.`;
  const refuse = (why: string): never => reject('bad-change', `${quoted(line)} ${why}`, { hint: how });
  const [height, width] = [board.rows.length, boardWidth(board)];
  const outside = `is outside the board, which has ${counted(height, 'row')} and ${counted(width, 'column')}.`;

  const set = SET.exec(line);
  if (set) {
    const [row, column, text] = [Number(set[1]) - 1, Number(set[2]) - 1, set[3].trim()];
    if (row < 0 || column < 0 || row >= height + MAX_GROWTH || column >= width + MAX_GROWTH) refuse(outside);
    if (!isOneSquare(text, language)) refuse('must give exactly one square after the place.');
    return { kind: 'set', row, column, text };
  }

  const [, verb, what, number] = RESIZE.exec(line) ?? refuse('is not a change that I know.');
  const kind = /^[ia+]/i.test(verb) ? 'insert' : 'delete';
  const [name, count] = /^r/i.test(what) ? (['row', height] as const) : (['column', width] as const);
  if (number === undefined && kind === 'delete') refuse(`must say which ${name}.`);
  const at = number === undefined ? count : Number(number) - 1;
  if (at < 0 || at > count - Number(kind === 'delete')) refuse(outside);
  if (kind === 'delete' && count === 1) refuse(`would leave no ${name}.`);
  return { kind, line: name, at };
}

/**
 * Makes the changes that a person typed, one a line and in order.
 *
 * @throws {ProblemError} for a change that cannot be read or made.
 */
export function changeBoard(source: string, language: Language, typed: string): string {
  const squaresIn = language.squaresIn ?? reject('no-board', `A ${language.name} program has no board.`);
  const lines = undoTyping(track(typed))
    .text.split(/[\n;]|,(?= *(?:r\d|insert|add|delete|remove))/i)
    .map((line) => line.trim());
  let board = readBoard(source, squaresIn);
  for (const line of lines.filter(Boolean)) board = editBoard(board, readEdit(line, board, language));
  return writeBoard(board);
}
