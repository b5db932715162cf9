import type { Fix } from '../../common/problem.js';
import { listed, shortened } from '../../common/words.js';
import type { Diagnosis, EndedRun } from '../contract.js';
import { type Dialect, dialectEdit } from './dialect.js';
import { COMMANDS, Command } from './instructions.js';
import type { BrainfuckMachine } from './machine.js';
import { BANG_HINT, inputAfterBang, MAX_BEGINNER_LENGTH, meantAsCommands } from './mistakes.js';

type Run = EndedRun<BrainfuckMachine>;

export function diagnoseBrainfuck(run: Run): Diagnosis | undefined {
  if (run.isFailedTest) return withCommands(run) ?? stepTooFar(run) ?? { text: oddityIn(run.machine) };
  return withInputAfterBang(run) ?? withCommands(run) ?? stepTooFar(run) ?? otherDialect(run);
}

function withCommands({ source, tryFix }: Run): Diagnosis | undefined {
  const found = meantAsCommands(source);
  return found?.fix && tryFix(found.fix)?.status !== 'halted' ? { text: found.text } : found;
}

/** Describes something in the program that is legal, but is often why a beginner's solution fails. */
function oddityIn({ program: { commands, source }, status }: BrainfuckMachine): string | undefined {
  if (source.length > MAX_BEGINNER_LENGTH) return undefined;
  const code = Array.from(commands, (command) => COMMANDS[command]).join('');
  if (status === 'runtime-error' && !code.includes('['))
    return 'The pointer starts on cell 0. It has to go right with > before it can come back with <.';
  if (status === 'halted' && !code.includes('.')) return 'There is no . in the program, so nothing is printed.';
  if (code.startsWith('[')) return 'The first loop is skipped, because its cell is still 0.';
  for (const [loop] of code.matchAll(/\[[^[\]]*\]/g)) {
    let [offset, changesOwn] = [0, false];
    for (const command of loop) {
      offset += Number(command === '>') - Number(command === '<');
      changesOwn ||= offset === 0 && '+-,'.includes(command);
    }
    if (offset !== 0 && /[-+,]/.test(loop))
      return `The loop ${shortened(loop, 24)} ends on another cell than it began on, so its ] tests that one.`;
    if (offset === 0 && !changesOwn && status === 'running')
      return `The loop ${shortened(loop, 24)} never changes the cell that it tests.`;
  }
  return undefined;
}

function ranOffLeft({ status, pointer }: BrainfuckMachine): boolean {
  return status === 'runtime-error' && pointer === 0;
}

/** The dialect changes that might mend a failed run. Cell width is never one, as no run shows that it is wrong. */
function pointedTo(machine: BrainfuckMachine): Partial<Dialect>[] {
  const lacksEnd = machine.ranOutOfInput && machine.program.dialect.eof === 'keep';
  return [
    ...(lacksEnd ? ([{ eof: 'zero' }, { eof: 'max' }] as const) : []),
    ...(ranOffLeft(machine) ? ([{ tape: 'both' }] as const) : []),
  ];
}

interface Halting {
  readonly fix: Fix;
  readonly change: Partial<Dialect>;
  readonly machine: BrainfuckMachine;
}

/**
 * The fewest dialect words that make the program halt. One word may uncover the need for another: with `tape=both`, a
 * program may get as far as the end of its input.
 *
 * @param base a fix to make as well, of which `failed` is the run
 */
function haltingDialect({ source, tryFix }: Run, failed: BrainfuckMachine, base?: Fix): Halting | undefined {
  const changes = pointedTo(failed);
  for (const change of changes) {
    const words = Object.entries(change).map(([key, value]) => `${key}=${value}`);
    const label = [base?.label, `add “dialect: ${words.sort().join(' ')}”`].filter(Boolean).join(', and ');
    const fix = { label, edits: [dialectEdit(source, change), ...(base?.edits ?? [])], input: base?.input };
    const machine = tryFix(fix);
    if (machine?.status === 'halted') return { fix, change, machine };
    // Pairs are added to the end of the list being looped over, so all single words are tried before any pair.
    if (machine && words.length === 1) changes.push(...pointedTo(machine).map((more) => ({ ...change, ...more })));
  }
  return undefined;
}

function otherDialect(run: Run): Diagnosis | undefined {
  const found = run.machine.status === 'halted' ? undefined : haltingDialect(run, run.machine);
  if (!found) return undefined;
  const { eof, tape } = found.change;
  const ways = [
    ...(eof ? [`the end of the input reads as ${eof === 'zero' ? 0 : -1}`] : []),
    ...(tape ? ['the tape also runs left of cell 0'] : []),
  ];
  return { text: `It halts if ${listed(ways)}, as in some other interpreters.`, fix: found.fix };
}

/** Explains a run that fell off the tape's left end on its way back, as `>><<<` does: the `<` were miscounted. */
function stepTooFar(run: Run): Diagnosis | undefined {
  const { machine } = run;
  const { place, program } = machine;
  const { commands } = program;
  const isWayBack = !commands.includes(Command.Open) && commands.subarray(0, place).includes(Command.Right);
  if (!ranOffLeft(machine) || (commands[place - 1] !== Command.Left && !isWayBack)) return undefined;
  let end = place;
  while (commands[end] === Command.Left) end++;
  const edits = [...program.offsets.subarray(place, end)].map((start) => ({ start, end: start + 1, text: '' }));
  const surplus = edits.length === 1 ? 'one <' : `${edits.length} <`;
  const fix = { label: `take out ${surplus}`, edits };
  const isMended = run.tryFix(fix)?.status === 'halted';
  // A program that halts on a longer tape was written for one, unless it is a beginner's that keeps nothing there.
  const longer = run.isFailedTest ? undefined : haltingDialect(run, machine)?.machine.tape;
  const isBeginners = run.source.length <= MAX_BEGINNER_LENGTH;
  if (longer && (!isMended || !isBeginners || longer.used()[0] < 0)) return undefined;
  return {
    text: `There ${edits.length === 1 ? 'is' : 'are'} ${surplus} too many here: the pointer was back on cell 0 already.`,
    fix: isMended ? fix : undefined,
  };
}

function withInputAfterBang(run: Run): Diagnosis | undefined {
  const { machine, source, tryFix } = run;
  const fix = machine.ranOutOfInput && machine.input.length === 0 ? inputAfterBang(source) : undefined;
  const tried = fix && tryFix(fix);
  const halting = tried && (tried.status === 'halted' ? fix : haltingDialect(run, tried, fix)?.fix);
  return halting && { text: BANG_HINT, fix: halting };
}
