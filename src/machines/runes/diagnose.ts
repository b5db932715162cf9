import type { Diagnosis, EndedRun } from '../contract.js';
import { replacing } from '../fixes.js';
import type { RunesMachine } from './machine.js';
import { type Instruction, unpack, W_ADDRESS } from './spelling.js';

/** Beginners' programs are short, and a long one may use its cells in ways that cannot be seen here. */
const MAX_INSTRUCTIONS = 40;

/** Looks for the three ways to get `$` wrong, all of which are valid programs. Only mnemonics have a `$`. */
export function diagnoseRunes({ machine }: EndedRun<RunesMachine>): Diagnosis | undefined {
  const { instructions } = machine.program;
  if (instructions.length > MAX_INSTRUCTIONS) return undefined;
  const uses = instructions.map((instruction) => {
    const { depth, base } = unpack(instruction.spelling.slice(1));
    return { instruction, command: instruction.spelling[0], depth, cell: Number(base) };
  });
  const filled = uses.filter(({ command, depth }) => 'bh'.includes(command) && depth === 0).map(({ cell }) => cell);
  // A computed address could be any cell's.
  const isComputed = ({ command, depth }: (typeof uses)[number]): boolean => depth > ('bhj'.includes(command) ? 0 : 1);
  const written = ({ text }: Instruction): [word: string, argument: string | undefined] => {
    const [word, argument] = text.split(/\s+/);
    return [word, argument];
  };

  const [computed, another] = uses.filter(isComputed);
  if (computed) {
    const [word, argument] = written(computed.instruction);
    if (another || computed.command !== 'j' || !/^\$\d*$/.test(argument ?? '')) return undefined;
    const meant = `${word} ${argument?.slice(1)}`.trim();
    const held = argument === '$' ? 'W' : `cell ${computed.cell}`;
    return {
      text: `${word} ${argument} tests the cell whose address is in ${held}. To test ${held} itself, write ${meant}.`,
      fix: replacing(computed.instruction, meant),
    };
  }

  const isRead = (cell: number): boolean =>
    cell === W_ADDRESS || uses.some((use) => use.cell === cell && (use.depth > 0 || use.command === 'j'));
  for (const { instruction, command, depth, cell } of uses) {
    const [word, argument] = written(instruction);
    if (command === 'i' && argument === undefined && /^(?:write|out|output)$/i.test(word))
      return {
        text: `${word} alone prints ${W_ADDRESS}, the address of W. To print what W holds, write ${word} $.`,
        fix: replacing(instruction, `${word} $`),
      };
    if ('acdi'.includes(command) && depth === 0 && argument === String(cell) && filled.includes(cell) && !isRead(cell))
      return {
        text: `${word} ${cell} uses the number ${cell}. Cell ${cell} is filled but never used: what it holds is written $${cell}.`,
        fix: replacing(instruction, `${word} $${cell}`),
      };
  }
  return undefined;
}
