import type { Written } from '../contract.js';
import { splitRows, splitWords } from '../source.js';
import { INSTRUCTION_FOR, letterValue } from './instructions.js';

/** As the letters would run from the start of each row. A jump into the middle of one reads them otherwise. */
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
