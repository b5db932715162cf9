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
import type { Slot } from './slot.js';
import { COLOUR } from './theme.js';
import { holds, type Span, Windows, windowOver } from './windows.js';

const COLUMNS = 10;
const ROW = 64;
/** A long number is set smaller to fit its cell. Where it would be below this size, there are half as many columns. */
const LEAST_SIZE = 11;
const PADDING = 4;

/** The cells round the pointer, each with its address, its number and its character. */
export function tapeSlot(width: number): Slot<Tape> {
  const seen: { pointer: number; page: Span }[] = [];
  let columns = COLUMNS;
  let windows: Windows<Span> | undefined;
  return {
    note(tape) {
      const page = tapePage(tape, COLUMNS);
      seen.push({ pointer: tape.pointer, page });
      const needed = range(...page).flatMap((address) => [
        textWidth(String(tape.at(address)), LEAST_SIZE),
        textWidth(String(address), SMALL),
      ]);
      if (Math.max(...needed) + PADDING > (width + 2) / COLUMNS) columns = COLUMNS / 2;
    },
    draw(tape, _, frame) {
      windows ??= windowsOn(tape, seen);
      return tapeBlock(tape, windows.at(frame), columns, width);
    },
  };
}

/** Windows as large as the largest page. Where it will do, a window is a page that a single picture would show. */
function windowsOn({ start, end }: Tape, seen: readonly { pointer: number; page: Span }[]): Windows<Span> {
  const size = Math.max(...seen.map(({ page }) => page[1] - page[0]));
  const pages = seen.map(({ page }) => page).filter((page) => page[1] - page[0] === size);
  const windows = new Windows<Span>();
  for (const { pointer } of seen)
    windows.follow([pointer], ([span]) => {
      const [first] = windowOver([span[0] - start, span[1] - start], size, end - start);
      const window = pages.findLast((page) => holds(page, span)) ?? [start + first, start + first + size];
      return { window, fits: holds(window, span) };
    });
  return windows;
}

function tapeBlock(tape: Tape, [start, end]: Span, columns: number, width: number): Block {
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
