import type { Problem } from '../common/problem.js';
import { counted } from '../common/words.js';
import { type BoardText, readBoard } from '../machines/board.js';
import type { LanguageId } from '../machines/contract.js';
import { squareName } from '../machines/grid.js';
import { LANGUAGES } from '../machines/registry.js';
import { splitRows, splitWords, wholeText } from '../machines/source.js';

/** Stands in start code for what the player is to write. It is easy to see on a phone, and one backspace removes it. */
export const GAP_MARK = '❓';
/** Marks that touch are one gap. A keyboard may put a variation selector after each. */
const ONE_GAP = new RegExp(`(?:${GAP_MARK}\ufe0f?)+`, 'g');

/** The row and the column count from 0. */
export function firstGapOn({ rows }: BoardText): [row: number, column: number] {
  const columns = rows.map(({ squares }) => squares.findIndex((text) => text.includes(GAP_MARK)));
  const row = columns.findIndex((column) => column >= 0);
  return [row, columns[row]];
}

/** Names a program's first gap, if it has any outside its comments. In Brainfuck every mark counts. */
export function gapLeft(language: LanguageId, source: string): Problem | undefined {
  if (!source.includes(GAP_MARK)) return undefined;
  const { verbatim, squaresIn } = LANGUAGES[language];
  const rows = verbatim ? [wholeText(source)] : splitRows(source);
  const gaps = rows.flatMap((row) => splitWords(row, ONE_GAP));
  const [span] = gaps;
  if (!span) return undefined;
  const square = squaresIn ? `, at ${squareName(...firstGapOn(readBoard(source, squaresIn)))}` : '';
  const which = gaps.length === 1 ? 'The last gap is' : `${counted(gaps.length, 'gap')} are left. The first is`;
  const missing = language === 'cpu' ? 'one letter' : verbatim ? 'one command' : 'one instruction';
  const hint = `Write ${missing} in place of each ${GAP_MARK}.`;
  return { code: 'gap-left', message: `${which} here${square}.`, hint, span };
}
