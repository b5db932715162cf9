import type { Problem } from '../../common/problem.js';
import { fetchInstruction } from './decode.js';
import { CELLS, INSTRUCTIONS, LETTERS } from './instructions.js';
import { partsOf } from './layout.js';
import type { Image } from './parse.js';

/** Says why the letters at `address` cannot be executed. */
export function explainFault(image: Image, memory: Uint8Array, address: number): Problem {
  const { entry, badParameter } = fetchInstruction(memory, address);
  const culprit = entry ? (address + 1 + badParameter) % CELLS : address;
  const found = `address ${LETTERS[culprit]} holds ${LETTERS[memory[culprit]]}`;
  const span = image.spans[culprit] ?? image.spans[address];
  const rewritten = memory[culprit] !== image.memory[culprit] && 'The program wrote that letter there as it ran.';

  // `part` is undefined if a jump has landed inside an instruction.
  const part = partsOf(image).find((laid) => laid.some((one) => one.address === address));

  if (entry && part && !rewritten && memory[address] === image.memory[address]) {
    // This message names no address, which would only confuse a beginner who has not met them yet.
    const missing = `${entry.letter} needs a register, and nothing follows it`;
    const subject = image.spans[culprit] ? `${LETTERS[memory[culprit]]} is not a register` : missing;
    return {
      code: 'unknown-register',
      message: `${subject}. The registers are A to D.`,
      hint: `The form is ${entry.spellings[0]}, where ${entry.parameters.includes('s') ? 'r and s are registers' : 'r is a register'}. ${entry.rule}`,
      span,
    };
  }
  if (!entry) {
    const last = part?.[part.findIndex((one) => one.address === address) - 1]?.entry;
    const before = last ? `The instruction before it, ${last.spellings[0]}, is complete. ` : '';
    const known = INSTRUCTIONS.map(({ letter }) => letter).sort();
    return {
      code: 'unknown-instruction',
      message: `The run reached a letter that is no instruction: ${found}.`,
      hint: rewritten || `${before}The instructions are ${known.join(' ')}. If this is data, halt or jump before it.`,
      span,
    };
  }
  return {
    code: 'unknown-register',
    message: `Instruction ${entry.letter} at address ${LETTERS[address]} needs a register, and ${LETTERS[memory[culprit]]} is none (${found}).`,
    hint: rewritten || `The form is ${entry.spellings[0]}, and the registers are A, B, C and D.`,
    span,
  };
}
