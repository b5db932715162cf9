import type { Fix } from '../../common/problem.js';
import { counted, listed } from '../../common/words.js';
import { expandMarks } from '../columns.js';
import type { Diagnosis, EndedRun } from '../contract.js';
import { settingSquare } from '../fixes.js';
import { COLUMN_STEP, type Grid, ROW_STEP } from '../grid.js';
import { Op } from './instructions.js';
import type { KresloMachine } from './machine.js';
import type { Square } from './parse.js';

/** How many steps of a run are followed, to see where it leaves its squares behind. */
const MAX_FOLLOWED = 5000;
/** A fix looks along whole rows and columns, so larger grids get none. */
const MAX_SQUARES = 2500;

export function diagnoseKreslo(run: EndedRun<KresloMachine>): Diagnosis | undefined {
  const { machine } = run;
  const { width, height } = machine.program.grid;
  if (width * height > MAX_SQUARES) return undefined;
  const arrows = machine.comparesForArrow ? arrowsFix(run) : undefined;
  return {
    text: run.isFailedTest && !machine.fault ? oddityIn(machine) : undefined,
    fix: arrows ?? (machine.lacksEnd ? endFix(run) : undefined),
  };
}

function oddityIn({ program: { grid }, status, depth, input, inputRead, output }: KresloMachine): string | undefined {
  const count = (op: Op): number => grid.rows.flat().filter(({ meaning }) => meaning.op === op).length;
  if (count(Op.Out) === 0) return 'There is no out square, so nothing is printed.';
  if (status !== 'halted' && grid.height === 1 && inputRead === input.length && count(Op.In) > input.length)
    return 'An in found no input left, so the run turned right. To use a number twice, dup it.';
  const isLeftOver = status === 'halted' && grid.height === 1 && depth > 0 && output.length > 0;
  return isLeftOver ? `Each out prints one number, and ${counted(depth, 'was', 'were')} left on the stack.` : undefined;
}

const isFilled = (square: Square | undefined): boolean => square !== undefined && square.meaning.op !== Op.Empty;
const isComparison = (square: Square | undefined): square is Square =>
  square?.meaning.op === Op.Greater || square?.meaning.op === Op.Less;

/** Changes `>` and `<` to arrows. Those at a path's corners are tried first, to leave real comparisons alone. */
function arrowsFix({ machine, tryFix }: EndedRun<KresloMachine>): Fix | undefined {
  const { grid } = machine.program;
  const corners = comparisonsAtCorners(grid);
  const [likely, all] = [corners, grid.rows.flat().filter(isComparison)].map((squares): Fix => {
    const arrow = (text: string): string => (text === '>' ? '->' : '<-');
    const changes = [...new Set(squares.map(({ text }) => `${text} to ${arrow(text)}`))];
    const edits = squares.map(({ start, end, text }) => ({ start, end, text: arrow(text) }));
    return { label: `change ${listed(changes)}`, edits };
  });
  const halting = [likely, all].find((fix) => fix.edits.length > 0 && tryFix(fix)?.status === 'halted');
  return halting ?? (corners.length > 0 ? likely : undefined);
}

/** The > and < that begin the program, or that a run meets going up or down and that point at more squares. */
function comparisonsAtCorners({ rows, height }: Grid<Square>): Square[] {
  const found = new Set([rows[0][0]].filter(isComparison));
  const follow = (from: number, column: number, rowStep: number): void => {
    for (let row = from + rowStep; row >= 0 && row < height; row += rowStep) {
      const square = rows[row][column];
      if (square?.meaning.op === Op.Head || square?.meaning.op === Op.End) return;
      if (!isComparison(square)) continue;
      const ahead = square.text === '>' ? rows[row].slice(column + 1) : rows[row].slice(0, column);
      if (!ahead.some(isFilled)) continue;
      found.add(square);
      return;
    }
  };
  for (const [row, squares] of rows.entries()) {
    for (const [column, { meaning }] of squares.entries()) {
      if ((meaning.op !== Op.Head && meaning.op !== Op.Branch) || meaning.operand % 2 === 0) continue;
      for (const rowStep of meaning.op === Op.Head ? [ROW_STEP[meaning.operand]] : [-1, 1])
        follow(row, column, rowStep);
    }
  }
  return [...found];
}

/** Puts `end` where the run first has nothing but empty squares between it and the edge. */
function endFix({ source, restart, tryFix }: EndedRun<KresloMachine>): Fix | undefined {
  const machine = restart();
  const { rows, width, height } = machine.program.grid;
  while (machine.status === 'running' && machine.steps < MAX_FOLLOWED) {
    const square = machine.cursor >> 2;
    machine.advance(1);
    const [rowStep, columnStep] = [ROW_STEP[machine.cursor & 3], COLUMN_STEP[machine.cursor & 3]];
    const next = [Math.floor(square / width) + rowStep, (square % width) + columnStep] as const;
    let [row, column] = next;
    const isOnGrid = (): boolean => row >= 0 && row < height && column >= 0 && column < width;
    while (isOnGrid() && !isFilled(rows[row][column])) [row, column] = [row + rowStep, column + columnStep];
    // A grid can only grow to the right and downwards.
    if (isOnGrid() || Math.min(...next) < 0) continue;
    const fix = settingSquare(source, expandMarks, next, 'end');
    return tryFix(fix)?.status === 'halted' ? fix : undefined;
  }
  return undefined;
}
