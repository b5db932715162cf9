import type { Moment } from '../../inspect/recorder.js';
import type { CellTable } from '../../machines/probe.js';
import { focusMark, range } from './marks.js';
import { type Block, box, caption, compact, cornerMark, type Shape, SMALL, stacked, text } from './shapes.js';
import { COLOUR, heatColour } from './theme.js';

export function cellsBlock(table: CellTable, moment: Moment, width: number): Block {
  const body = table.addressing === 'sum' ? denseTable(table, width) : letteredTable(table, moment, width);
  const calledOut = table.cells.find(({ callout }) => callout);
  const remark =
    table.addressing === 'sum' ? `address = row + column; ${calledOut?.callout} is ${calledOut?.name}` : '';
  return stacked([caption(table.title, remark, width), body], 5);
}

/** Many small cells, with addresses along two edges. */
function denseTable({ cells, columns }: CellTable, width: number): Block {
  const [left, top, height] = [22, 14, 17.125];
  const pitch = (width - left) / columns;
  const label = { size: SMALL, colour: COLOUR.muted } as const;
  const rows = Math.ceil(cells.length / columns);
  const shapes: Shape[] = [
    ...range(0, columns).map((column) =>
      text(left + (column + 0.5) * pitch, 6, String(column), { ...label, align: 'center' }),
    ),
    ...range(0, rows).map((row) =>
      text(left - 4, top + (row + 0.5) * height, String(row * columns), { ...label, align: 'right' }),
    ),
  ];
  const outlines: Shape[] = [];
  for (const [index, { value, changed, callout }] of cells.entries()) {
    const x = left + (index % columns) * pitch;
    const y = top + Math.floor(index / columns) * height;
    shapes.push(box(x, y, pitch - 1, height - 1, changed ? COLOUR.changed : COLOUR.empty));
    if (changed) shapes.push(cornerMark(x + pitch - 1, y, 4));
    shapes.push(
      text(x + (pitch - 1) / 2, y + height / 2, value, {
        size: SMALL,
        align: 'center',
        colour: changed ? COLOUR.text : COLOUR.faint,
      }),
    );
    if (callout) outlines.push(box(x - 1, y - 1, pitch + 1, height + 1, undefined, COLOUR.text));
  }
  return { height: top + rows * height, shapes: [...shapes, ...outlines] };
}

/** Few large cells that hold code, each under its own address. */
function letteredTable({ cells, columns }: CellTable, moment: Moment, width: number): Block {
  const [gap, top, height, rowPitch] = [4, 15, 46, 80];
  const pitch = (width + gap) / columns;
  const size = pitch - gap;
  const mark = focusMark(moment);
  const shapes = cells.flatMap(({ name, value, changed, callout, place, inSpan }, index): Shape[] => {
    const x = (index % columns) * pitch;
    const y = Math.floor(index / columns) * rowPitch + top;
    const count = place === undefined ? 0 : moment.heat[place];
    const centred = { align: 'center', size: SMALL } as const;
    return [
      text(x + size / 2, y - 8, name, { ...centred, size: 11, colour: COLOUR.muted }),
      box(
        x,
        y,
        size,
        height,
        heatColour(count, moment.hottest) ?? (changed ? COLOUR.changed : COLOUR.cell),
        inSpan ? mark.colour : undefined,
      ),
      ...(changed ? [cornerMark(x + size - 1, y + 1, 11)] : []),
      text(x + size / 2, y + 19, value, {
        ...centred,
        size: 22,
        face: 'bold',
        colour: changed ? COLOUR.good : COLOUR.text,
      }),
      text(x + size / 2, y + 38, count > 0 ? compact(count) : '', { ...centred, colour: COLOUR.trail }),
      text(x + size / 2, y + height + 9, callout ? `${mark.sign} ${callout}` : '', {
        ...centred,
        size: 11,
        face: 'bold',
        colour: mark.colour,
      }),
    ];
  });
  return { height: Math.ceil(cells.length / columns) * rowPitch - 4, shapes };
}
