import { counted } from '../../common/words.js';
import type { Tape } from '../../machines/probe.js';
import { characterOf } from '../../machines/text.js';
import { range, tapePage } from './marks.js';
import {
  arrowhead,
  type Block,
  box,
  caption,
  type Shape,
  SMALL,
  smallText,
  stacked,
  text,
  textWidth,
} from './shapes.js';
import { COLOUR } from './theme.js';

const COLUMNS = 10;
const ROW = 64;
/** A long number is set smaller to fit its cell. Where it would be below this size, there are half as many columns. */
const LEAST_SIZE = 11;
const PADDING = 4;

/** The cells round the pointer, each with its address, its number and its character. */
export function tapeBlock(tape: Tape, width: number): Block {
  const [start, end] = tapePage(tape, COLUMNS);
  const needed = range(start, end).flatMap((address) => [
    textWidth(String(tape.at(address)), LEAST_SIZE),
    textWidth(String(address), SMALL),
  ]);
  const columns = Math.max(...needed) + PADDING > (width + 2) / COLUMNS ? COLUMNS / 2 : COLUMNS;
  const pitch = (width + 2) / columns;
  const shapes = range(start, end).flatMap((address): Shape[] => {
    const [x, y] = [((address - start) % columns) * pitch, Math.floor((address - start) / columns) * ROW];
    const [middle, value, isPointed] = [x + pitch / 2 - 1, tape.at(address), address === tape.pointer];
    const colour = value ? COLOUR.text : COLOUR.faint;
    const size = Math.min(13, (pitch - PADDING) / textWidth(String(value), 1));
    return [
      smallText(middle, y + 5, String(address), { align: 'center', colour: isPointed ? COLOUR.focus : COLOUR.muted }),
      box(x, y + 12, pitch - 2, 38, value ? COLOUR.changed : COLOUR.empty, isPointed ? COLOUR.focus : undefined),
      text(middle, y + 24, String(value), { size, align: 'center', face: 'bold', colour }),
      text(middle, y + 40, characterOf(value) ?? '', { align: 'center', colour: COLOUR.good }),
      ...(isPointed ? [arrowhead(middle, y + 57, 3, 5, COLOUR.focus)] : []),
    ];
  });
  const elsewhere = tape.used().filter((address) => address < start || address >= end).length;
  const remark = elsewhere > 0 ? `${counted(elsewhere, 'more cell is', 'more cells are')} not 0` : 'the rest hold 0';
  return stacked([caption('Tape', remark, width), { height: ((end - start) / columns) * ROW, shapes }], 5);
}
