import type { Moment } from '../../inspect/moment-maker.js';
import type { Code } from '../../machines/probe.js';
import { focusMark, pageText, range } from './marks.js';
import { type Block, box, caption, compact, type Shape, SMALL, smallText, stacked, text, textWidth } from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR, heatColour } from './theme.js';
import { ListWindows, type Span } from './windows.js';

const [ROWS, MOST_ROWS] = [10, 24];
const [PITCH, LINE] = [10, 17];

const leftOf = ({ length }: Code): number => textWidth(String(length), SMALL) + 6;

/** The places in each row: the lines of the source, folded to fit. */
function rowsOf(code: Code, width: number): Span[] {
  const { length, lineStarts } = code;
  const columns = Math.floor((width - leftOf(code) - 28) / PITCH);
  return lineStarts.flatMap((start, line) => {
    const end = lineStarts[line + 1] ?? length;
    return range(0, Math.ceil((end - start) / columns)).map(
      (fold): Span => [start + fold * columns, Math.min(end, start + (fold + 1) * columns)],
    );
  });
}

/** Commands without their comments. */
export function commandsSlot(width: number): Slot<Code> {
  const windows = new ListWindows(ROWS, MOST_ROWS);
  let rows: Span[] = [];
  return {
    note(code, { focus }) {
      if (rows.length === 0) rows = rowsOf(code, width);
      const focusRow = rows.findIndex(([, end]) => end > focus.place);
      windows.follow(Math.max(0, focusRow), rows.length);
    },
    draw: (code, moment, frame) => commandsBlock(code, moment, rows.slice(...windows.at(frame)), width),
  };
}

function commandsBlock(code: Code, moment: Moment, shown: readonly Span[], width: number): Block {
  const { length, at } = code;
  const { focus, heat, hottest } = moment;
  const left = leftOf(code);
  const mark = focusMark(moment);

  const outline: Shape[] = [];
  const shapes = shown.flatMap(([start, end], index): Shape[] => {
    const [top, y] = [index * LINE, (index + 0.5) * LINE - 0.5];
    const most = Math.max(...heat.subarray(start, end));
    const commands = range(start, end).flatMap((place) => {
      const x = left + (place - start) * PITCH;
      const isFocus = place === focus.place;
      const colour = isFocus ? mark.colour : COLOUR.text;
      if (isFocus) outline.push(box(x - 1, top - 1, PITCH + 2, LINE + 1, undefined, mark.colour));
      return [
        box(x, top, PITCH, LINE - 1, heatColour(heat[place], hottest) ?? COLOUR.empty),
        text(x + PITCH / 2, y, at(place), { size: 13, align: 'center', face: 'bold', colour }),
      ];
    });
    return [
      smallText(left - 5, y, String(start + 1), { align: 'right' }),
      ...commands,
      smallText(width, y, most > 0 ? compact(most) : '', { colour: COLOUR.trail, align: 'right' }),
    ];
  });
  const [first, last] = [shown[0][0], shown[shown.length - 1][1]];
  const [window, isPart] = [pageText(first, last, length), last - first < length];
  const remark = [`${mark.sign} ${focus.name}`, isPart && window].filter(Boolean).join(', ');
  const body = { height: shown.length * LINE, shapes: [...shapes, ...outline] };
  return stacked([caption('Program', remark, width), body], 5);
}
