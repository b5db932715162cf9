import { grouped, shortened } from '../../common/words.js';
import type { Registers, Sequence, TextWindow } from '../../machines/probe.js';
import { endOf, windowOf } from '../state.js';
import { wrap } from '../trace.js';
import { range } from './marks.js';
import { type Block, box, charactersIn, type Shape, SMALL, smallText, text, textWidth } from './shapes.js';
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
}

const MAX_VALUE = 27;

function chipWidth({ label, value, isRemark }: Chip): number {
  if (isRemark) return textWidth(value, SMALL) + 8;
  return (label ? textWidth(label, 11) + 6 : 0) + textWidth(shortened(value, MAX_VALUE)) + 12;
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

export function registersBlock({ entries }: Registers, width: number): Block {
  if (entries.length === 0) return { height: 0, shapes: [] };
  const chips = entries.map(({ name, value }) => ({ label: name, value }));
  return chipsBlock('Registers', chips, width);
}

export function remarkBlock(remark: string, width: number): Block {
  return chipsBlock('', [{ value: remark, isRemark: true }], width);
}

/** Up to about two lines of a list, with a count of what lies before and after them. */
export function sequenceBlock(panel: Sequence, width: number): Block {
  const remark = (value: string): Chip => ({ value, isRemark: true });
  const [start, end] = windowOf(panel, (index) => chipWidth(panel.at(index)) + CHIP_GAP, (width - TITLE_WIDTH) * 1.55);
  const chips = [
    ...(start > 0 ? [remark(`${grouped(start)} more …`)] : []),
    ...range(start, end).map(panel.at),
    ...(end < panel.length ? [remark(`… ${grouped(panel.length - end)} more`)] : []),
    ...(panel.length === 0 ? [remark('empty')] : []),
    ...(panel.remark ? [remark(panel.remark)] : []),
  ];
  return chipsBlock(panel.title, chips, width);
}

/** One line of somebody's text. */
export function textBlock(panel: TextWindow, width: number): Block {
  const room = width - TITLE_WIDTH;
  if (panel.length === 0) return chipsBlock(panel.title, [{ value: 'empty', isRemark: true }], width);
  const content = endOf(panel, charactersIn(room - 12));
  const shapes = [
    box(TITLE_WIDTH, 0, room, CHIP_HEIGHT, COLOUR.cell),
    { ...text(TITLE_WIDTH + 6, CHIP_HEIGHT / 2, content, { face: 'bold' }), maxWidth: room - 8 },
  ];
  return { height: CHIP_HEIGHT, shapes: [...chipsBlock(panel.title, [], width).shapes, ...shapes] };
}
