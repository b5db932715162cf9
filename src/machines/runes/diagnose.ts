import type { Diagnosis, EndedRun } from '../contract.js';
import { replacing } from '../fixes.js';
import { asciiUpper } from '../source.js';
import { LETTER_OF_MNEMONIC } from './instructions.js';
import type { RunesMachine } from './machine.js';
import { type Instruction, unpack, W_ADDRESS } from './spelling.js';

/** Beginners' programs are short, and a long one may use its cells in ways that cannot be seen here. */
const MAX_INSTRUCTIONS = 40;

/** An instruction in mnemonics, taken apart. `read $7` has the command h, depth 1 and cell 7. */
interface Use {
  readonly instruction: Instruction;
  readonly word: string;
  readonly argument: string | undefined;
  readonly command: string;
  readonly depth: number;
  readonly cell: number;
}

/** After set, read and if, a number names a cell. After get, plus, minus and write it is a value. */
const [STORES, NAMES_CELL, TAKES_VALUE] = ['bh', 'bhj', 'acdi'];

/** Looks for the ways to get `$` wrong, all of which are valid programs. */
export function diagnoseRunes({ machine, isFailedTest }: EndedRun<RunesMachine>): Diagnosis | undefined {
  const { instructions } = machine.program;
  if (machine.fault || instructions.length > MAX_INSTRUCTIONS) return undefined;
  const uses = instructions.map((instruction): Use => {
    const { depth, base } = unpack(instruction.spelling.slice(1));
    const [word, argument] = instruction.text.split(/\s+|(?=\$)/, 2);
    return { instruction, word, argument, command: instruction.spelling[0], depth, cell: Number(base) };
  });
  // Only mnemonics are checked: letters have no `$`, and in them `if` is a write. A bare f may fill every cell.
  const isMnemonic = ({ word, command }: Use): boolean => LETTER_OF_MNEMONIC.get(asciiUpper(word)) === command;
  if (!uses.every((use) => isMnemonic(use) && use.instruction.spelling !== 'f')) return undefined;
  const isFilled = (cell: number): boolean =>
    cell === W_ADDRESS || uses.some((use) => STORES.includes(use.command) && use.depth === 0 && use.cell === cell);
  const isRead = (cell: number): boolean =>
    cell === W_ADDRESS || uses.some((use) => use.cell === cell && (use.depth > 0 || use.command === 'j'));

  // A computed address could be any cell's, so the checks further down cannot tell which cells are used.
  const computed = uses.filter(({ command, depth }) => depth > (NAMES_CELL.includes(command) ? 0 : 1));
  const slip = computed.find(
    ({ command, depth, cell }) => depth === 1 && (!isFilled(cell) || (command === 'j' && computed.length === 1)),
  );
  if (computed.length > 0) return slip && surplusSign(slip);

  const bareWrite = uses.find(({ command, argument }) => command === 'i' && argument === undefined);
  if (bareWrite) {
    const text = `${bareWrite.word} alone prints ${W_ADDRESS}, the address of W. To print what W holds, put $ after it.`;
    return rewriting(bareWrite, '$', text);
  }
  const isUnused = (cell: number): boolean => isFilled(cell) && !isRead(cell);
  const number = uses.find(
    ({ command, depth, cell }) => TAKES_VALUE.includes(command) && depth === 0 && isUnused(cell),
  );
  if (number) {
    const { word, cell } = number;
    const text = `${word} ${cell} uses the number ${cell}. Cell ${cell} is filled but never used: what it holds is written $${cell}.`;
    return rewriting(number, `$${cell}`, text);
  }
  const emptyTest = uses.find(({ command, cell }) => command === 'j' && !isFilled(cell));
  if (emptyTest) {
    const { word, cell } = emptyTest;
    return rewriting(
      emptyTest,
      '',
      `${word} ${cell} tests cell ${cell}, which nothing fills. With no number, it tests W.`,
    );
  }
  // Reading into an unused cell is also how to skip a value, so this is only said of a failed test.
  const lost = isFailedTest ? uses.find(({ command, cell }) => command === 'h' && isUnused(cell)) : undefined;
  return (
    lost && {
      text: `${lost.word} ${lost.cell} fills cell ${lost.cell}, which is never used. With no number, it fills W.`,
    }
  );
}

function surplusSign(use: Use): Diagnosis {
  const { word, command, cell } = use;
  const [held, meant] = cell === W_ADDRESS ? ['W', ''] : [`cell ${cell}`, String(cell)];
  const does = command === 'j' ? 'tests' : 'fills';
  return rewriting(
    use,
    meant,
    `${word} $${meant} ${does} the cell whose address is in ${held}. For ${held} itself, write no $.`,
  );
}

function rewriting({ instruction, word }: Use, argument: string, text: string): Diagnosis {
  return { text, fix: replacing(instruction, `${word} ${argument}`.trim()) };
}
