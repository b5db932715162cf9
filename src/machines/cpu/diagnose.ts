import type { Diagnosis, EndedRun } from '../contract.js';
import { inserting } from '../fixes.js';
import { fetchInstruction } from './decode.js';
import { CELLS, JUMPS, LETTERS } from './instructions.js';
import type { CpuMachine } from './machine.js';
import type { Image } from './parse.js';

/** How many steps of a run are followed, to see which jumps it takes. */
const MAX_FOLLOWED = 2000;

export function diagnoseCpu(run: EndedRun<CpuMachine>): Diagnosis | undefined {
  return loadedFromA(run, jumpsTaken(run.restart()));
}

interface Jump {
  readonly from: number;
  readonly to: number;
}

/** The jumps that a run takes early on, in order. */
function jumpsTaken(machine: CpuMachine): Jump[] {
  const jumps: Jump[] = [];
  while (machine.status === 'running' && machine.steps < MAX_FOLLOWED) {
    const from = machine.place;
    const { entry, parameters } = fetchInstruction(machine.memory, from);
    machine.advance(1);
    if (entry && JUMPS.includes(entry.op) && machine.place === parameters[0]) jumps.push({ from, to: machine.place });
  }
  return jumps;
}

/** The program's first stretch of letters, read as its author would: one instruction after another. */
function readInOrder({ memory, spans, start }: Image): { starts: number[]; targets: number[]; end: number } {
  const [starts, targets]: number[][] = [[], []];
  let end = start;
  while (end < CELLS && spans[end]) {
    const { entry, parameters, badParameter } = fetchInstruction(memory, end);
    if (!entry || badParameter >= 0) break;
    starts.push(end);
    if (JUMPS.includes(entry.op)) targets.push(parameters[0]);
    end += 1 + parameters.length;
  }
  return { starts, targets, end };
}

/**
 * Classrooms count addresses from A, where this machine counts from Z. In `KAA JA VA HAD MD`, the jump to D lands inside
 * `JA`, but with the program one cell further on it lands on its start.
 */
function loadedFromA({ machine, tryFix }: EndedRun<CpuMachine>, jumps: readonly Jump[]): Diagnosis | undefined {
  const { image, status } = machine;
  const first = image.spans[0];
  if (!first || image.spans.some((span) => span && span.start < first.start)) return undefined;
  const { starts, targets, end } = readInOrder(image);
  // A jump past these instructions, to halt or to reach another stretch, says nothing either way.
  const inside = targets.filter((target) => target < end);
  if (inside.length === 0 || !inside.every((target) => starts.includes(target - 1))) return undefined;
  const misfit = jumps.find(({ to }) => to < end && !starts.includes(to));
  if (!misfit && status === 'halted') return undefined;

  const fix = inserting('put A: in front', first.start, 'A: ');
  const tried = tryFix(fix);
  // A program may be meant to go on for ever, so it is enough to get rid of an error.
  const isBetter = tried?.status === 'halted' || (misfit && status === 'runtime-error' && tried && !tried.fault);
  if (!isBetter || tried.image.start === 0) return undefined;
  const landing = misfit ? `The jump to ${LETTERS[misfit.to]} lands in the middle of an instruction. ` : '';
  return {
    text: `${landing}The jumps would fit if the program were loaded from address A, as in some classrooms. Here it is loaded from Z, unless A: stands in front.`,
    fix,
  };
}
