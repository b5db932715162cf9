import type { Written } from '../contract.js';
import { splitRows, splitWords } from '../source.js';
import { INSTRUCTION_FOR, letterValue } from './instructions.js';

/** Reads each row from its start, so it misses instructions that only a jump into the middle of another would run. */
export function writtenCpu(source: string): Written[] {
  return splitRows(source).flatMap((row) => {
    const letters = splitWords(row, /[a-z](?!\s*:)/gi);
    const found: Written[] = [];
    for (let index = 0; index < letters.length; index++) {
      const entry = INSTRUCTION_FOR[letterValue(letters[index].text)];
      if (!entry) continue;
      const role = 'BMTZ'.includes(entry.letter) ? 'flow' : entry.letter === 'V' ? 'io' : 'data';
      found.push({ ...letters[index], entry, role });
      index += entry.parameters.length;
    }
    return found;
  });
}
