import { counted } from '../../common/words.js';
import type { Tape } from '../../machines/probe.js';
import { characterOf } from '../../machines/text.js';
import { usedCells } from '../state.js';
import { pageAround, range } from './marks.js';
import { arrowhead, type Block, box, caption, type Shape, smallText, stacked, text } from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR } from './theme.js';

const COLUMNS = 10;
const ROW = 64;

export function tapeSlot(width: number): Slot<Tape> {
  return { note: () => undefined, draw: (tape) => tapeBlock(tape, width) };
}

/** The cells round the pointer, each with its address, its number and its character. */
function tapeBlock({ cells, pointer }: Tape, width: number): Block {
  const used = usedCells(cells);
  const size = Math.max(pointer, used.at(-1) ?? 0) < COLUMNS ? COLUMNS : 2 * COLUMNS;
  const [start, end] = pageAround(pointer, size, cells.length);
  const pitch = (width + 2) / COLUMNS;
  const shapes = range(start, end).flatMap((address): Shape[] => {
    const [x, y] = [((address - start) % COLUMNS) * pitch, Math.floor((address - start) / COLUMNS) * ROW];
    const [middle, value, isPointed] = [x + pitch / 2 - 1, cells[address], address === pointer];
    const colour = value ? COLOUR.text : COLOUR.faint;
    return [
      smallText(middle, y + 5, String(address), { align: 'center', colour: isPointed ? COLOUR.focus : COLOUR.muted }),
      box(x, y + 12, pitch - 2, 38, value ? COLOUR.changed : COLOUR.empty, isPointed ? COLOUR.focus : undefined),
      text(middle, y + 24, String(value), { size: 13, align: 'center', face: 'bold', colour }),
      text(middle, y + 40, characterOf(value) ?? '', { align: 'center', colour: COLOUR.good }),
      ...(isPointed ? [arrowhead(middle, y + 57, 3, 5, COLOUR.focus)] : []),
    ];
  });
  const elsewhere = used.filter((address) => address < start || address >= end).length;
  const remark = elsewhere > 0 ? `${counted(elsewhere, 'more cell is', 'more cells are')} not 0` : 'the rest hold 0';
  return stacked([caption('Tape', remark, width), { height: (size / COLUMNS) * ROW, shapes }], 5);
}
