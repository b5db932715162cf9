import type { Moment } from '../../inspect/recorder.js';
import type { Code } from '../../machines/probe.js';
import { focusMark, pageAround, pageText, range } from './marks.js';
import { type Block, box, caption, compact, type Shape, SMALL, smallText, stacked, text, textWidth } from './shapes.js';
import { COLOUR, heatColour } from './theme.js';

const ROWS = 10;
const [PITCH, LINE] = [10, 17];

/** Commands without their comments, in the lines of the source, which are folded to fit. */
export function commandsBlock({ length, lineStarts, at }: Code, moment: Moment, width: number): Block {
  const { focus, heat, hottest } = moment;
  const left = textWidth(String(length), SMALL) + 6;
  const columns = Math.floor((width - left - 28) / PITCH);
  const rows = lineStarts.flatMap((start, line) => {
    const end = lineStarts[line + 1] ?? length;
    return range(0, Math.ceil((end - start) / columns)).map((fold) => [
      start + fold * columns,
      Math.min(end, start + (fold + 1) * columns),
    ]);
  });
  const focusRow = rows.findIndex(([, end]) => end > focus.place);
  const shown = rows.slice(...pageAround(focusRow, ROWS, rows.length));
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
  const window = pageText(shown[0][0], shown[shown.length - 1][1], length);
  const remark = [`${mark.sign} ${focus.name}`, shown.length < rows.length && window].filter(Boolean).join(', ');
  const body = { height: shown.length * LINE, shapes: [...shapes, ...outline] };
  return stacked([caption('Program', remark, width), body], 5);
}
