import { grouped, shortened } from '../../common/words.js';
import type { NamedValue } from '../../machines/machine.js';
import type { Item, Registers, Sequence, TextWindow } from '../../machines/probe.js';
import { endOf, windowOf } from '../state.js';
import { wrap } from '../trace.js';
import { range } from './marks.js';
import { type Block, box, charactersIn, NOTHING, type Shape, SMALL, smallText, text, textWidth } from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR } from './theme.js';

const TITLE_WIDTH = 78;
const CHIP_HEIGHT = 20;
const CHIP_GAP = 3;
const PITCH = CHIP_HEIGHT + CHIP_GAP;

interface Chip {
  readonly label?: string;
  readonly value: string;
  /** A remark between chips, with no box. */
  readonly isRemark?: boolean;
  readonly leastWidth?: number;
}

const MAX_VALUE = 27;

function chipWidth({ label, value, isRemark, leastWidth = 0 }: Chip): number {
  if (isRemark) return textWidth(value, SMALL) + 8;
  return Math.max(leastWidth, (label ? textWidth(label, 11) + 6 : 0) + textWidth(shortened(value, MAX_VALUE)) + 12);
}

export function namedChip({ name, value }: NamedValue): Chip {
  return { label: name, value };
}

/** Makes each chip as wide as it is in any frame, so that a 9 which becomes 10 does not push its neighbours along. */
export class SteadyChips {
  private readonly widths = new Map<string, number>();

  note(key: string, chip: Chip): void {
    this.widths.set(key, chipWidth(this.steadied(key, chip)));
  }

  steadied(key: string, chip: Chip): Chip {
    return { ...chip, leastWidth: this.widths.get(key) };
  }
}

/** A title, then chips that flow onto as many lines as they need. */
export function chipsBlock(title: string, chips: readonly Chip[], width: number): Block {
  const titleLines = wrap(shortened(title.toUpperCase(), 34), charactersIn(TITLE_WIDTH - 4, SMALL));
  const shapes: Shape[] = titleLines.map((line, index) =>
    smallText(0, CHIP_HEIGHT / 2 + index * 12, line, { face: 'bold' }),
  );
  let [x, y] = [TITLE_WIDTH, 0];
  for (const chip of chips) {
    const size = chipWidth(chip);
    if (x > TITLE_WIDTH && x + size > width) [x, y] = [TITLE_WIDTH, y + PITCH];
    const middle = y + CHIP_HEIGHT / 2;
    if (chip.isRemark) {
      shapes.push(smallText(x + 3, middle, chip.value));
    } else {
      shapes.push(box(x, y, size, CHIP_HEIGHT, COLOUR.cell));
      if (chip.label) shapes.push(text(x + 6, middle, chip.label, { size: 11, colour: COLOUR.focus }));
      shapes.push(text(x + size - 6, middle, shortened(chip.value, MAX_VALUE), { face: 'bold', align: 'right' }));
    }
    x += size + CHIP_GAP;
  }
  return { height: Math.max(y + CHIP_HEIGHT, titleLines.length * 12 + 6), shapes };
}

export function registersSlot(width: number): Slot<Registers> {
  const chips = new SteadyChips();
  return {
    note({ entries }) {
      for (const entry of entries) chips.note(entry.name, namedChip(entry));
    },
    draw({ entries }) {
      const steadied = entries.map((entry) => chips.steadied(entry.name, namedChip(entry)));
      return entries.length === 0 ? NOTHING : chipsBlock('Registers', steadied, width);
    },
  };
}

export function remarkBlock(title: string, remark: string, width: number): Block {
  return chipsBlock(title, [{ value: remark, isRemark: true }], width);
}

/** Up to about two lines of a list, with a count of what lies before and after them. */
export function sequenceSlot(width: number): Slot<Sequence> {
  const steady = new SteadyChips();
  // Only an array's elements, told by their `watch`, keep a steady width. A stack's items come and go.
  const chipOf = (item: Item, index: number): Chip =>
    item.watch && !item.label ? steady.steadied(String(index), item) : item;
  const shownOf = (panel: Sequence): [start: number, end: number] =>
    windowOf(panel, (index) => chipWidth(chipOf(panel.at(index), index)) + CHIP_GAP, (width - TITLE_WIDTH) * 1.55);
  const remark = (value: string): Chip => ({ value, isRemark: true });
  return {
    note(panel) {
      for (const index of range(...shownOf(panel))) steady.note(String(index), panel.at(index));
    },
    draw(panel) {
      const [start, end] = shownOf(panel);
      const chips = [
        ...(start > 0 ? [remark(`${grouped(start)} more …`)] : []),
        ...range(start, end).map((index) => chipOf(panel.at(index), index)),
        ...(end < panel.length ? [remark(`… ${grouped(panel.length - end)} more`)] : []),
        ...(panel.length === 0 ? [remark('empty')] : []),
        ...(panel.remark ? [remark(panel.remark)] : []),
      ];
      return chipsBlock(panel.title, chips, width);
    },
  };
}

/** One line of somebody's text. */
export function textSlot(width: number): Slot<TextWindow> {
  return { note: () => undefined, draw: (panel) => textBlock(panel, width) };
}

function textBlock(panel: TextWindow, width: number): Block {
  const room = width - TITLE_WIDTH;
  if (panel.length === 0) return remarkBlock(panel.title, 'empty', width);
  const content = endOf(panel, charactersIn(room - 12));
  const shapes = [
    box(TITLE_WIDTH, 0, room, CHIP_HEIGHT, COLOUR.cell),
    { ...text(TITLE_WIDTH + 6, CHIP_HEIGHT / 2, content, { face: 'bold' }), maxWidth: room - 8 },
  ];
  return { height: CHIP_HEIGHT, shapes: [...chipsBlock(panel.title, [], width).shapes, ...shapes] };
}
