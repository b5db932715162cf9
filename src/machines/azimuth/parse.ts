import { reject } from '../../common/problem.js';
import { inserting } from '../fixes.js';
import { type Grid, isEmptySquare, makeGrid } from '../grid.js';
import { asciiUpper, rejectEmptyProgram, splitRows, splitWords, type Token } from '../source.js';
import { matchCard } from './cards.js';
import { type CardKind, Op, SLOT_NAMES } from './instructions.js';
import { rejectCard, STATEMENT } from './mistakes.js';

export interface Card extends Token {
  /** Undefined for an empty square. */
  readonly kind: CardKind | undefined;
  readonly operands: readonly number[];
}

export function parseAzimuth(source: string): Grid<Card> {
  const landmarks = new Set<string>();
  const grid = makeGrid(splitRows(source).map((row) => readRow(row, landmarks)));
  if (landmarks.has('INIT')) return grid;
  const first = grid.rows.flat().find((card) => card.kind) ?? rejectEmptyProgram('INIT; Z <- 6 * 7; HALT');
  const [top] = grid.rows;
  const above = `${'. '.repeat(Math.max(0, top.indexOf(first)))}INIT\n`;
  return reject('missing-init', 'The board has no INIT card.', {
    span: first,
    fix: top.includes(first) ? inserting('put INIT above the first card', top[0].start, above) : undefined,
    hint: 'Put INIT above the first card: the run starts there, heading down.',
  });
}

function readRow(row: Token, landmarks: Set<string>): Card[] {
  const upper = asciiUpper(row.text);
  const cards: Card[] = [];
  let taken = row.start;
  for (const word of splitWords(row)) {
    if (word.start < taken) continue;
    if (isEmptySquare(word.text)) {
      cards.push({ text: word.text, start: word.start, end: word.end, kind: undefined, operands: [] });
      continue;
    }
    const offset = word.start - row.start;
    const { kind, operands, length } = matchCard(upper, offset) ?? rejectCard(row, word, cards.at(-1));
    taken = word.start + length;
    const card = { text: row.text.slice(offset, offset + length), start: word.start, end: taken, kind, operands };
    cards.push(card);
    checkUnique(card, landmarks);
  }
  return cards;
}

function checkUnique(card: Card, landmarks: Set<string>): void {
  const op = card.kind?.op;
  if (op !== Op.Init && op !== Op.Label) return;
  const name = op === Op.Init ? 'INIT' : `LABEL ${SLOT_NAMES[card.operands[0]]}`;
  if (landmarks.has(name)) {
    const hint = op === Op.Init ? 'To head down the board, use FACE SOUTH.' : 'Give this one another letter.';
    reject(op === Op.Init ? 'duplicate-init' : 'duplicate-label', `${name} is on the board twice.`, {
      span: card,
      hint,
    });
  }
  landmarks.add(name);
}

/** Splits a row into squares without rejecting any, for an editor. An invalid card such as `Z <- 42` is one square. */
export function cardsIn(row: Token): Token[] {
  const upper = asciiUpper(row.text);
  const squares: Token[] = [];
  for (const word of splitWords(row)) {
    if (word.start < (squares.at(-1)?.end ?? 0)) continue;
    const offset = word.start - row.start;
    const statement = STATEMENT.exec(upper.slice(offset, offset + 400))?.[0].trimEnd();
    const length = Math.max(word.text.length, matchCard(upper, offset)?.length ?? 0, statement?.length ?? 0);
    squares.push({ text: row.text.slice(offset, offset + length), start: word.start, end: word.start + length });
  }
  return squares;
}
