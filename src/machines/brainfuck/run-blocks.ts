import { type Folded, Header, Op, TAPE_MARGIN } from './fold.js';
import { TAPE_CELLS } from './instructions.js';

/** Local copies, because V8 checks an import again at every use. */
const CELLS = TAPE_CELLS;
const MARGIN = TAPE_MARGIN;

interface Position {
  place: number;
  pointer: number;
}

/**
 * Runs blocks, from one that starts at `position`, for as long as they are sure to fit the budget and the tape.
 * Moves `position` on, and returns how much of the budget is left.
 *
 * @param tape with a margin of zeros on either side
 */
export function runBlocks(program: Folded, tape: Uint8Array, position: Position, budget: number): number {
  const { code } = program;
  const dearest = program.dearest | 0;
  let left = budget | 0;
  let at = program.blockAt[position.place] | 0;
  let cell = (position.pointer + MARGIN) | 0;
  let place = -1;

  blocks: while (left > dearest && (cell - MARGIN - code[at + Header.Lowest]) >>> 0 <= code[at + Header.Range]) {
    left = (left - code[at + Header.Steps]) | 0;
    at = (at + Header.Size) | 0;
    for (;;) {
      const here = (cell + code[at + 1]) | 0;
      switch (code[at]) {
        case Op.Add:
          tape[here] += code[at + 2];
          at = (at + 3) | 0;
          break;
        case Op.Clear:
          left = (left - Math.imul(Math.imul(tape[here], code[at + 2]) & 255, code[at + 3])) | 0;
          tape[here] = 0;
          at = (at + 4) | 0;
          break;
        case Op.Copy: {
          const laps = Math.imul(tape[here], code[at + 2]) & 255;
          left = (left - Math.imul(laps, code[at + 3])) | 0;
          tape[here] = 0;
          tape[(cell + code[at + 4]) | 0] += Math.imul(laps, code[at + 5]);
          at = (at + 6) | 0;
          break;
        }
        case Op.Spread: {
          const laps = Math.imul(tape[here], code[at + 2]) & 255;
          const end = (at + 5 + 2 * code[at + 4]) | 0;
          left = (left - Math.imul(laps, code[at + 3])) | 0;
          tape[here] = 0;
          for (at = (at + 5) | 0; at < end; at = (at + 2) | 0)
            tape[(cell + code[at]) | 0] += Math.imul(laps, code[at + 1]);
          break;
        }
        case Op.Branch:
          tape[(cell + code[at + 4]) | 0] += code[at + 5];
          cell = here;
          at = tape[here] !== 0 ? code[at + 2] : code[at + 3];
          continue blocks;
        case Op.Scan: {
          const stride = code[at + 2];
          const lapSteps = code[at + 3];
          let after = left;
          for (cell = here; tape[cell] !== 0; cell = (cell + stride) | 0) after = (after - lapSteps) | 0;
          if (after < 0 || (cell - MARGIN) >>> 0 >= CELLS) {
            cell = here;
            place = code[at + 4];
            break blocks;
          }
          left = after;
          at = (at + 5) | 0;
          continue blocks;
        }
        default:
          cell = here;
          place = code[at + 2];
          break blocks;
      }
    }
  }
  position.place = place < 0 ? code[at + Header.Place] : place;
  position.pointer = cell - MARGIN;
  return left;
}
