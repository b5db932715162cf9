import type { Fix } from '../../common/problem.js';
import { listed, quoted } from '../../common/words.js';
import type { Diagnosis, EndedRun } from '../contract.js';
import { replacing, settingSquare } from '../fixes.js';
import { cardAt, coordinates, labelsOn } from './decode.js';
import { Op, SLOT_NAMES, Z } from './instructions.js';
import type { AzimuthMachine } from './machine.js';
import { cardsIn } from './parse.js';

const TURNING: readonly Op[] = [Op.Face, Op.Turn, Op.Call];

export function diagnoseAzimuth(run: EndedRun<AzimuthMachine>): Diagnosis {
  const { program, fault } = run.machine;
  const last = fault?.code === 'off-the-board' ? cardAt(program, run.machine.lastCardPosition()) : undefined;
  if (last?.text.toUpperCase() === 'END')
    return {
      text: 'END is read as the short card for IF N = D. To end the run, write HALT.',
      fix: replacing(last, 'HALT'),
    };
  if (run.isFailedTest && (!fault || fault.code === 'array-expected')) return { text: oddityIn(run.machine) };
  const fixes = { 'off-the-board': haltFix, 'unknown-label': labelFix }[run.machine.fault?.code ?? ''];
  const fix = fixes?.(run);
  return { fix: fix && run.tryFix(fix)?.status === 'halted' ? fix : undefined };
}

function oddityIn({ program: { grid, named }, memory, fault }: AzimuthMachine): string | undefined {
  if (fault) {
    const arrays = [...SLOT_NAMES].filter((_, slot) => typeof memory.slots.get(slot) === 'object');
    return arrays.length > 0
      ? `The arrays are in ${listed(arrays)}: a list arrives as its length, and then an array. ARR makes a new one, as in Z <- ARR 5.`
      : undefined;
  }
  if (!named.has(Z)) return 'No card uses Z, and Z is what HALT prints.';
  const cards = grid.rows.flat();
  const beside = grid.rows.map(([, second]) => second).find((card) => card?.kind);
  const isOneColumn =
    grid.rows[0][0].kind?.op === Op.Init && !cards.some(({ kind }) => TURNING.includes(kind?.op ?? Op.Empty));
  return beside && isOneColumn
    ? `Nothing turns the run, so it never reaches ${quoted(beside.text)}. Give each card a line of its own.`
    : undefined;
}

/** Adds HALT where the run leaves the board, unless it has one: such a board is more likely to lack a turn. */
function haltFix({ source, machine }: EndedRun<AzimuthMachine>): Fix | undefined {
  const { program, heading } = machine;
  if (program.grid.rows.some((row) => row.some(({ kind }) => kind?.op === Op.Halt))) return undefined;
  const square = coordinates(program, machine.lastCardPosition() + program.moves[heading]);
  return Math.min(...square) < 0 ? undefined : settingSquare(source, cardsIn, square, 'HALT');
}

/** With one label on the board, a GOTO can only have meant that one. */
function labelFix({ machine: { program, position } }: EndedRun<AzimuthMachine>): Fix | undefined {
  const [only, another] = labelsOn(program);
  const card = cardAt(program, position);
  if (!card || only === undefined || another !== undefined) return undefined;
  return replacing(card, card.text.slice(0, -1) + SLOT_NAMES[only]);
}
