import type { Moment } from '../../inspect/moment-maker.js';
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
import type { Slot } from './slot.js';
import { COLOUR, heatColour } from './theme.js';
import { chipsBlock, namedChip, SteadyChips } from './values.js';

/** Up to this many changed cells are shown as a list, which reads better than a nearly empty table. */
const MAX_LISTED = 15;

export function changedCells({ cells }: CellTable): string[] {
  return cells.filter(({ changed }) => changed).map(({ name }) => name);
}

/** Whether a table is drawn as a short list. `changed` names the cells that are changed in any frame. */
export function isListed({ addressing }: CellTable, changed: ReadonlySet<string>): boolean {
  return addressing === 'sum' && changed.size <= MAX_LISTED;
}

/** Memory, without the cells or rows that no frame has in use. */
export function cellsSlot(width: number): Slot<CellTable> {
  const changed = new Set<string>();
  const rows = new Set<number>();
  const chips = new SteadyChips();
  return {
    note(table) {
      for (const name of changedCells(table)) changed.add(name);
      for (const [address, cell] of table.cells.entries()) {
        if (isUsed(cell, table)) rows.add(Math.floor(address / table.columns));
        if (cell.changed && isListed(table, changed)) chips.note(cell.name, namedChip(cell));
      }
    },
    draw(table, moment) {
      if (!isListed(table, changed))
        return tableBlock(
          table,
          [...rows].sort((one, other) => one - other),
          moment,
          width,
        );
      const listed = table.cells
        .filter(({ name, callout }) => changed.has(name) && !callout)
        .map((cell) => chips.steadied(cell.name, namedChip(cell)));
      const rest = { value: `${listed.length > 0 ? 'the rest' : 'all'} ${restHold(table)}`, isRemark: true };
      return chipsBlock(table.title, [...listed, rest], width);
    },
  };
}

function isUsed({ changed, isEmpty, inSpan }: Cell, { addressing }: CellTable): boolean {
  return addressing === 'sum' ? changed : !isEmpty || Boolean(inSpan);
}

function restHold(table: CellTable): string {
  const unused = table.cells.find((cell) => !isUsed(cell, table));
  return unused?.isEmpty ? 'are empty' : `hold ${unused?.value}`;
}

function tableBlock(table: CellTable, rows: readonly number[], moment: Moment, width: number): Block {
  const { title, cells, columns, addressing } = table;
  const body = addressing === 'sum' ? denseTable(table, rows, width) : letteredTable(table, rows, moment, width);
  const remarks = [
    addressing === 'sum' && 'at row + column',
    rows.length * columns < cells.length && `the rest ${restHold(table)}`,
  ];
  return stacked([caption(title, remarks.filter(Boolean).join('; '), width), body], 5);
}

/** The cells of the rows that are shown, each with where it stands among them. */
function placed({ cells, columns }: CellTable, rows: readonly number[]): { cell: Cell; row: number; column: number }[] {
  return rows.flatMap((first, row) =>
    cells.slice(first * columns, (first + 1) * columns).map((cell, column) => ({ cell, row, column })),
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
  for (const { cell, row, column } of placed(table, rows)) {
    const { value, changed, callout } = cell;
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
  const shapes = placed(table, rows).flatMap(({ cell, row, column }): Shape[] => {
    const { name, value, changed, isEmpty, callout, place, inSpan } = cell;
    const x = column * pitch;
    const y = row * rowPitch + top;
    const count = place === undefined ? 0 : moment.heat[place];
    const fill = heatColour(count, moment.hottest) ?? (changed ? COLOUR.changed : isEmpty ? COLOUR.empty : COLOUR.cell);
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
  });
  return { height: rows.length * rowPitch - 4, shapes };
}
