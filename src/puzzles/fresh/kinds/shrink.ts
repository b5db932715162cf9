import type { Edit } from '../../../common/problem.js';
import { editBoard, readBoard, writeBoard } from '../../../machines/board.js';
import type { LanguageId } from '../../../machines/contract.js';
import { parseCpu } from '../../../machines/cpu/parse.js';
import { applyEdits } from '../../../machines/fixes.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { firstGapOn, GAP_MARK } from '../../gaps.js';
import { testsOf } from '../../judge.js';
import type { Dice } from '../family.js';
import { letter } from '../parts.js';
import { passes, type Solved, type Start } from './solved.js';
import { PLAIN, WASTES, type Waste } from './wastes.js';

const PLACES_TRIED = 3;
const FEWEST_WASTES = 3;
const KEEP_COLUMNS = 'To take a square out, write . in its place. That costs nothing, and the rows still line up.';

/** Gives Runes jumps labels, so that a player can take a line out without numbering them all again. */
function withLabels(source: string): string {
  const targets = [...new Set(source.match(/(?<=goto )\d+/g))].map(Number).sort((a, b) => a - b);
  const nameOf = (target: number): string => `spot${targets.indexOf(target) + 1}`;
  return source
    .split('\n')
    .flatMap((line, index) => (targets.includes(index + 1) ? [`label ${nameOf(index + 1)}`, line] : line))
    .join('\n')
    .replace(/(?<=goto )\d+/g, (target) => nameOf(Number(target)));
}

/** Puts squares in place of one, in new columns, so that the other rows still line up. */
function widened(source: string, edit: Edit): string {
  const { squaresIn } = LANGUAGES.kreslo;
  if (!squaresIn) return source;
  let board = readBoard(applyEdits(source, [{ ...edit, text: GAP_MARK }]), squaresIn);
  const [row, column] = firstGapOn(board);
  for (const [index, square] of edit.text.split(' ').entries()) {
    if (index > 0) board = editBoard(board, { kind: 'insert', line: 'column', at: column + index });
    board = editBoard(board, { kind: 'set', row, column: column + index, text: square });
  }
  // Padding a short row out to its column would wrap it many times over on a phone.
  return writeBoard(board).replace(/ +/g, ' ');
}

/** Moves on the CPU code after an edit, and the jumps to it. A part that nothing jumps to is data, and stays put. */
function relocated(source: string, edit: Edit): string {
  const at = parseCpu(source).spans.findIndex((span) => span?.start === edit.start);
  const added = edit.text.endsWith(' Z') ? 0 : edit.text.replaceAll(' ', '').length - (edit.end - edit.start);
  const targets: readonly string[] = source.match(/(?<=\b[BMT])[A-Z]\b/g) ?? [];
  return applyEdits(source, [edit]).replace(/(?<=\b[BMT])[A-Z]\b|[A-Z](?=:)/g, (name) => {
    const address = (name.charCodeAt(0) - 64) % 26;
    return address > at && targets.includes(name) ? letter(address + added) : name;
  });
}

/** A register or cell that a program does not use. Runes that computes its addresses may use any. */
function spareIn(language: LanguageId, source: string): string | undefined {
  if (language !== 'runes')
    return [...(language === 'cpu' ? 'DCB' : 'TKQPGHW')].find(
      (one) => !source.replace(/[A-Z]{4,}|GOTO/g, '').includes(one),
    );
  if (/\$\$|(?:set|read|if) \$/.test(source)) return undefined;
  return [...'0123456789'].find((cell) => !new RegExp(`(?:\\$|set |read |if )${cell}\\b`).test(source));
}

/** The program with a waste in each of a few places. Not all of these are still right. */
function wasted({ language, source: tight }: Solved, source: string, [, pattern, longer]: Waste, dice: Dice): string[] {
  const spare = spareIn(language, source);
  // A waste that is piled on another looks like nothing that a person would write.
  const matches = [...source.matchAll(pattern)].filter(([text]) => tight.includes(text));
  return dice
    .shuffled(matches)
    .slice(0, PLACES_TRIED)
    .flatMap((match) => {
      const template = typeof longer === 'string' ? longer : longer(match);
      if (template.includes('@') && !spare) return [];
      const text = template.replace(/\$[&\d]|@/g, (sign) => (sign === '@' ? spare : match[Number(sign[1]) || 0]) ?? '');
      const edit = { start: match.index, end: match.index + match[0].length, text };
      if (language === 'kreslo') return widened(source, edit);
      return language === 'cpu' ? relocated(source, edit) : applyEdits(source, [edit]);
    });
}

/** The reference with several different wastes, which make it about half as large again where there is room. */
export function withWaste(solved: Solved, dice: Dice): Start | undefined {
  const { puzzle, language, source: tight, trialOn } = solved;
  const tried = trialOn(testsOf(puzzle, 'shrink'));
  const sizeOf = (source: string): number => LANGUAGES[language].parse(source).size;
  const par = sizeOf(tight);
  const [easy, ...others] = WASTES[language];
  let source = language === 'runes' ? withLabels(tight) : tight;
  const hints: string[] = [];
  const add = (waste: Waste): void => {
    const longer = wasted(solved, source, waste, dice).find((one) => passes(tried(one)));
    if (longer === undefined) return;
    source = longer;
    hints.push(waste[0]);
  };
  add(easy);
  const inTurn = dice.shuffled(others).sort(([a], [b]) => Number(PLAIN.includes(a)) - Number(PLAIN.includes(b)));
  for (const waste of inTurn) if (hints.length < FEWEST_WASTES || sizeOf(source) < 1.5 * par) add(waste);
  for (const waste of [...inTurn, easy]) if (sizeOf(source) < Math.max(1.3 * par, par + 3)) add(waste);
  if (hints.every((hint) => PLAIN.includes(hint)) || sizeOf(source) < par + 3) return undefined;
  const own = [...new Set(hints)].slice(0, 3);
  if (language === 'kreslo' && source.includes('\n')) own.unshift(KEEP_COLUMNS);
  return { source, max_size: sizeOf(source) - 1, hints: [...own, ...(puzzle.hints ?? []).slice(-1)] };
}
