import { grouped } from '../../common/words.js';
import type { Moment } from '../../inspect/moment-maker.js';
import { changedCells, isListed } from './cells.js';
import { focusMark } from './marks.js';
import { arrowhead, box, cornerMark, moved, type Shape, SMALL, smallText, text, textWidth } from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR, HEAT } from './theme.js';

type Entry = [icon: Shape[], width: number, label: string];

/** What the marks mean. Each entry keeps room for its longest label. */
export function legendSlot(room: number): Slot<undefined> {
  const longest: number[] = [];
  const changed = new Set<string>();
  let hasTable = false;
  const entriesOf = (moment: Moment): Entry[] => {
    const { sign, colour, meaning } = focusMark(moment);
    const counts = moment.countedFrom > 0 ? `times run after step ${grouped(moment.countedFrom)}` : 'times run';
    const entries: Entry[] = [
      [[text(0, 6, sign, { size: 11, colour })], 8, meaning],
      [HEAT.map((fill, index) => box(index * 9, 1, 8, 10, fill)), HEAT.length * 9, counts],
    ];
    if (moment.heading !== undefined) entries.push([[arrowhead(4, 6, 0, 4, COLOUR.trail)], 8, 'path taken']);
    if (hasTable) entries.push([[box(0, 1, 12, 10, COLOUR.changed), cornerMark(12, 1, 5)], 12, 'changed']);
    return entries;
  };
  return {
    note(_, moment) {
      for (const panel of moment.panels) {
        if (panel.kind !== 'cells') continue;
        for (const name of changedCells(panel)) changed.add(name);
        hasTable ||= !isListed(panel, changed);
      }
      for (const [index, [, , label]] of entriesOf(moment).entries())
        longest[index] = Math.max(longest[index] ?? 0, textWidth(label, SMALL));
    },
    draw(_, moment) {
      let [x, y] = [0, 0];
      const shapes = entriesOf(moment).flatMap(([icon, width, label], index) => {
        if (x + width + 4 + longest[index] > room) [x, y] = [0, y + 15];
        const placed = moved([...icon, smallText(width + 4, 6, label)], x, y);
        x += width + longest[index] + 20;
        return placed;
      });
      return { height: y + 12, shapes };
    },
  };
}
