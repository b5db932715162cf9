import { listed } from '../../common/words.js';
import type { Diagnosis, EndedRun } from '../contract.js';
import { inserting, replacing } from '../fixes.js';
import { fetchInstruction } from './decode.js';
import { CELLS, JUMPS, LETTERS } from './instructions.js';
import { type Laid, partsOf } from './layout.js';
import type { CpuMachine } from './machine.js';
import { COMPARISON_HINT, hasForeignControl } from './mistakes.js';
import type { Image } from './parse.js';

/** How many steps of a run are followed, to see which jumps it takes. */
const MAX_FOLLOWED = 2000;

export function diagnoseCpu(run: EndedRun<CpuMachine>): Diagnosis | undefined {
  if (run.machine.fault && hasForeignControl(run.source)) return { text: COMPARISON_HINT };
  const path = pathOf(run.restart());
  return loadedFromA(run, path) ?? intoEmptyCell(run, path) ?? intoInstruction(run, path) ?? partNotReached(run, path);
}

interface Path {
  readonly visited: ReadonlySet<number>;
  /** The jumps that were taken, in order. */
  readonly jumps: readonly { readonly from: number; readonly to: number }[];
  /** Whether the run halted straight after its last jump. */
  readonly haltsOnJump: boolean;
}

function pathOf(machine: CpuMachine): Path {
  const visited = new Set<number>();
  const jumps: { from: number; to: number }[] = [];
  let jumpedAt = -1;
  while (machine.status === 'running' && machine.steps < MAX_FOLLOWED) {
    const from = machine.place;
    const { entry, parameters } = fetchInstruction(machine.memory, from);
    visited.add(from);
    machine.advance(1);
    if (!entry || !JUMPS.includes(entry.op) || machine.place !== parameters[0]) continue;
    jumps.push({ from, to: machine.place });
    jumpedAt = machine.steps;
  }
  return { visited, jumps, haltsOnJump: machine.status === 'halted' && machine.steps === jumpedAt + 1 };
}

/** The target of the first jump that lands inside an instruction, on one of its parameters. */
function misfitIn({ jumps }: Path, image: Image): number | undefined {
  const laid = partsOf(image).flat();
  return jumps.find(({ to }) => image.spans[to] && !laid.some(({ address }) => address === to))?.to;
}

/**
 * Classrooms count addresses from A, but this machine counts from Z. In `KAA JA VA HAD MD`, the jump to D lands inside
 * `JA`, but with the program one cell further on it lands on its start.
 */
function loadedFromA({ machine, tryFix }: EndedRun<CpuMachine>, path: Path): Diagnosis | undefined {
  const { image, status } = machine;
  const [[{ address, length }], [laid], [first]] = [image.parts, partsOf(image), image.spans];
  if (address !== 0 || !first) return undefined;
  // A jump past these instructions, to halt or to reach another part, says nothing either way.
  const targets = laid.flatMap(({ entry, parameters: [to] }) =>
    entry && JUMPS.includes(entry.op) && to < length ? to : [],
  );
  if (targets.length === 0 || !targets.every((to) => laid.some((one) => one.address + 1 === to))) return undefined;
  const misfit = misfitIn(path, image);
  if (misfit === undefined && status === 'halted') return undefined;

  const fix = inserting('put A: in front', first.start, 'A: ');
  const tried = tryFix(fix);
  // A program may be meant to run for ever. So if a jump plainly misses, the fix need only avoid an error.
  const isBetter = misfit === undefined ? tried?.status === 'halted' : !tried?.fault;
  if (tried?.image.start !== 1 || !isBetter) return undefined;
  const fits =
    'The jumps would fit if the program were loaded from address A, as in some classrooms. Here it is loaded from Z, unless A: stands in front.';
  return { text: misfit === undefined ? fits : `${landsInside(misfit)} ${fits}`, fix };
}

function landsInside(address: number): string {
  return `The jump to ${LETTERS[address]} lands in the middle of an instruction.`;
}

/** Reports a jump into the middle of an instruction. Some programs mean that, so a run that halted is left alone. */
function intoInstruction({ machine: { image, status } }: EndedRun<CpuMachine>, path: Path): Diagnosis | undefined {
  const misfit = status === 'halted' ? undefined : misfitIn(path, image);
  if (misfit === undefined) return undefined;
  const starts = partsOf(image).flatMap((part) =>
    part.flatMap(({ address, entry }) => (entry ? LETTERS[address] : [])),
  );
  return { text: `${landsInside(misfit)} Instructions start at ${listed(starts)}.` };
}

/** The parts that hold nothing but instructions, and that the run neither reached nor names in any parameter. */
function forgottenParts(image: Image, { visited }: Path): number[] {
  const parts = partsOf(image);
  const named = parts
    .flat()
    .flatMap(({ entry, parameters }) => parameters.filter((_, at) => 'ax'.includes(entry?.parameters[at] ?? 'r')));
  const isCode = ({ address, entry }: Laid): boolean =>
    entry !== undefined && fetchInstruction(image.memory, address).badParameter < 0;
  const isUnused = ({ address }: Laid): boolean => !visited.has(address) && !named.includes(address);
  return parts.filter((part) => part.every(isCode) && part.every(isUnused)).map(([{ address }]) => address);
}

function intoEmptyCell({ machine, source }: EndedRun<CpuMachine>, path: Path): Diagnosis | undefined {
  const { image } = machine;
  const last = path.jumps.at(-1);
  if (!last || !path.haltsOnJump || image.spans[last.to]) return undefined;
  const [meant, another] = forgottenParts(image, path);
  // A jump to just after the last instruction is the usual way to halt.
  if (meant === undefined && image.spans[(last.to + CELLS - 1) % CELLS]) return undefined;
  const text = `The run jumped to ${LETTERS[last.to]}, an empty cell, which halts.`;
  const span = image.spans[(last.from + 1) % CELLS];
  if (meant === undefined || another !== undefined || !span) return { text };
  const fix = replacing({ ...span, text: source.slice(span.start, span.end) }, LETTERS[meant]);
  return {
    text: `${text} Nothing jumps to the part at ${LETTERS[meant]}.`,
    fix: { ...fix, label: `jump to ${LETTERS[meant]} instead` },
  };
}

function partNotReached({ machine }: EndedRun<CpuMachine>, path: Path): Diagnosis | undefined {
  const { image, place, status, steps } = machine;
  const [forgotten] = status === 'halted' && steps < MAX_FOLLOWED ? forgottenParts(image, path) : [];
  if (forgotten === undefined || image.spans[place]) return undefined;
  return {
    text: `The run halted at ${LETTERS[place]}, an empty cell. Nothing jumps to the part at ${LETTERS[forgotten]}.`,
  };
}
