import { fetchInstruction } from './decode.js';
import { CELLS, type Entry } from './instructions.js';
import type { Image } from './parse.js';

/** An instruction where its author put it. A jump into the middle of one makes the machine read others. */
export interface Laid {
  readonly address: number;
  /** Undefined for a letter that is no instruction, and so is data. */
  readonly entry: Entry | undefined;
  readonly parameters: readonly number[];
}

/** A part is letters that were written one after another, from the start of the text or from a mark such as `T:`. */
export function partsOf({ memory, parts }: Image): Laid[][] {
  return parts.map(({ address: first, length }) => {
    const laid: Laid[] = [];
    for (let offset = 0; offset < length; ) {
      const address = (first + offset) % CELLS;
      const { entry, parameters } = fetchInstruction(memory, address);
      laid.push({ address, entry, parameters });
      offset += 1 + parameters.length;
    }
    return laid;
  });
}
