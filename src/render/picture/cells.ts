import type { Moment } from '../../inspect/recorder.js';
import type { Cell, CellTable } from '../../machines/probe.js';
import { focusMark, range } from './marks.js';
import {
  type Block,
  box,
  caption,
  compact,
  cornerMark,
  type Shape,
  smallText,
  stacked,
  type TextStyle,
} from './shapes.js';
import { COLOUR, heatColour } from './theme.js';
import { chipsBlock } from './values.js';

/** Up to this many changed cells are shown as a list, which reads better than a nearly empty table. */
const MAX_LISTED = 15;

export function isListed({ addressing, cells }: CellTable): boolean {
  return addressing === 'sum' && cells.filter(({ changed }) => changed).length <= MAX_LISTED;
}

/** Draws memory, without the rows that nothing has touched. */
export function cellsBlock(table: CellTable, moment: Moment, width: number): Block {
  const { title, cells, columns, addressing } = table;
  const isUsed = (cell: Cell): boolean => (addressing === 'sum' ? cell.changed : !cell.isEmpty || Boolean(cell.inSpan));
  const rows = range(0, Math.ceil(cells.length / columns)).filter((row) =>
    cells.slice(row * columns, (row + 1) * columns).some(isUsed),
  );
  const hold = `hold ${cells.find((cell) => !isUsed(cell))?.value}`;
  const changed = cells.filter((cell) => cell.changed && !cell.callout);
  if (isListed(table)) {
    const chips = changed.map(({ name, value }) => ({ label: name, value }));
    const rest = { value: `${changed.length > 0 ? 'the rest' : 'all'} ${hold}`, isRemark: true };
    return chipsBlock(title, [...chips, rest], width);
  }
  const body = addressing === 'sum' ? denseTable(table, rows, width) : letteredTable(table, rows, moment, width);
  const remarks = [
    addressing === 'sum' && 'at row + column',
    rows.length * columns < cells.length && `the rest ${addressing === 'sum' ? hold : 'are empty'}`,
  ];
  return stacked([caption(title, remarks.filter(Boolean).join('; '), width), body], 5);
}

/** The cells of the rows that are shown, each with where it stands among them. */
function placed({ cells, columns }: CellTable, rows: readonly number[]): (Cell & { row: number; column: number })[] {
  return rows.flatMap((first, row) =>
    cells.slice(first * columns, (first + 1) * columns).map((cell, column) => ({ ...cell, row, column })),
  );
}

/** Many small cells, with addresses along two edges. */
function denseTable(table: CellTable, rows: readonly number[], width: number): Block {
  const { columns } = table;
  const [left, top, height] = [22, 14, 17.125];
  const pitch = (width - left) / columns;

  const shapes: Shape[] = [
    ...range(0, columns).map((column) =>
      smallText(left + (column + 0.5) * pitch, 6, String(column), { align: 'center' }),
    ),
    ...rows.map((row, index) =>
      smallText(left - 4, top + (index + 0.5) * height, String(row * columns), { align: 'right' }),
    ),
  ];
  const outlines: Shape[] = [];
  for (const { value, changed, callout, row, column } of placed(table, rows)) {
    const x = left + column * pitch;
    const y = top + row * height;
    shapes.push(box(x, y, pitch - 1, height - 1, changed ? COLOUR.changed : COLOUR.empty));
    if (changed) shapes.push(cornerMark(x + pitch - 1, y, 4));
    const colour = changed ? COLOUR.text : COLOUR.faint;
    shapes.push(smallText(x + (pitch - 1) / 2, y + height / 2, value, { align: 'center', colour }));
    if (callout) outlines.push(box(x - 1, y - 1, pitch + 1, height + 1, undefined, COLOUR.text));
  }
  return { height: top + rows.length * height, shapes: [...shapes, ...outlines] };
}

/** Few large cells that hold code, each under its own address. */
function letteredTable(table: CellTable, rows: readonly number[], moment: Moment, width: number): Block {
  const [gap, top, height, rowPitch] = [4, 15, 42, 74];
  const pitch = (width + gap) / table.columns;
  const size = pitch - gap;
  const mark = focusMark(moment);
  const shapes = placed(table, rows).flatMap(
    ({ name, value, changed, isEmpty, callout, place, inSpan, row, column }): Shape[] => {
      const x = column * pitch;
      const y = row * rowPitch + top;
      const count = place === undefined ? 0 : moment.heat[place];
      const fill =
        heatColour(count, moment.hottest) ?? (changed ? COLOUR.changed : isEmpty ? COLOUR.empty : COLOUR.cell);
      const centred = (down: number, content: string, style: TextStyle): Shape =>
        smallText(x + size / 2, y + down, content, { align: 'center', ...style });
      return [
        centred(-8, name, { size: 11 }),
        box(x, y, size, height, fill, inSpan ? mark.colour : undefined),
        ...(changed ? [cornerMark(x + size - 1, y + 1, 11)] : []),
        centred(17, isEmpty ? '' : value, { size: 22, face: 'bold', colour: changed ? COLOUR.good : COLOUR.text }),
        centred(35, count > 0 ? compact(count) : '', { colour: COLOUR.trail }),
        centred(height + 9, callout ? `${mark.sign} ${callout}` : '', { size: 11, face: 'bold', colour: mark.colour }),
      ];
    },
  );
  return { height: rows.length * rowPitch - 4, shapes };
}
