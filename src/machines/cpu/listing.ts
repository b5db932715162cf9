import { commentsIn } from '../source.js';
import { type Fetched, fetchInstruction } from './decode.js';
import { CELLS, JUMPS, LETTERS, Op } from './instructions.js';
import { type Image, parseCpu } from './parse.js';

/** What an instruction does, with its own registers and letters filled in. Undefined if it is not valid. */
export function explain({ entry, parameters, badParameter }: Fetched): string | undefined {
  if (!entry || badParameter >= 0) return undefined;
  return entry.brief.replace(/\b[rsax]\b/g, (kind) => LETTERS[parameters[entry.parameters.indexOf(kind)]]);
}

/** The addresses that a run can reach, as long as the program does not rewrite itself. */
function reachable({ memory, start }: Image): Set<number> {
  const found = new Set([start]);
  for (const address of found) {
    const { entry, parameters, badParameter } = fetchInstruction(memory, address);
    if (!entry || badParameter >= 0 || entry.op === Op.Halt) continue;
    if (JUMPS.includes(entry.op)) found.add(parameters[0]);
    if (entry.op !== Op.Jump) found.add((address + 1 + parameters.length) % CELLS);
  }
  return found;
}

/** One instruction a line, with its address and meaning. The listing is itself the same program. */
export function writeListing(source: string): string {
  const image = parseCpu(source);
  const { memory, spans, start } = image;
  const starts = reachable(image);
  const rows: [code: string, comment: string][] = [];
  let firstRow = 0;
  for (let address = 0; address < CELLS; ) {
    const fetched = fetchInstruction(memory, address);
    const meaning = starts.has(address) ? explain(fetched) : undefined;
    let end = address + 1;
    if (spans[address]) {
      if (address === start) firstRow = rows.length;
      while (spans[end] && end !== start && (meaning ? end <= address + fetched.parameters.length : !starts.has(end)))
        end++;
      const letters = [...memory.subarray(address, end)].map((value) => LETTERS[value]).join('');
      const comment = meaning ?? (starts.has(address) ? 'not valid as it stands' : 'data');
      rows.push([`${LETTERS[address]}: ${letters}`, comment]);
    }
    address = end;
  }
  const comments = commentsIn(source);
  // The row at which the run begins has to be written first.
  const listing = [...rows.slice(firstRow), ...rows.slice(0, firstRow)].map(
    ([code, comment]) => `${code.padEnd(6)}  # ${comment}`,
  );
  // A listing's own explanations are not kept, or each conversion would add another set.
  const generated = new Set(rows.map(([, comment]) => `# ${comment}`));
  return [...comments.filter((comment) => !generated.has(comment)), ...listing].join('\n');
}
