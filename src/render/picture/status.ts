import { grouped, shortened } from '../../common/words.js';
import type { Moment } from '../../inspect/moment-maker.js';
import { progress } from '../state.js';
import { wrap } from '../trace.js';
import { range } from './marks.js';
import { type Block, box, charactersIn, smallText, text, textWidth } from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR } from './theme.js';

const LINE = 16;
const INDENT = 46;

/** The lines on the last step, the next one and any fault. Each keeps the room that its longest frame needs. */
export function progressSlot(width: number): Slot<undefined> {
  const room = charactersIn(width - INDENT);
  const most = [0, 0, 0];
  const entriesOf = (moment: Moment): { label: string; lines: string[] }[] => {
    const entries = progress(moment).map(([label, content]) => ({
      label,
      lines: wrap(shortened(content, 2 * room - 6), room),
    }));
    const none = { label: '', lines: [] };
    const [last, next = none] = moment.lastStep ? entries : [none, ...entries];
    return [last, next, moment.fault ? { label: '', lines: wrap(shortened(moment.fault, 3 * room - 6), room) } : none];
  };
  return {
    note(_, moment) {
      for (const [index, { lines }] of entriesOf(moment).entries()) most[index] = Math.max(most[index], lines.length);
    },
    draw(_, moment) {
      const above = (index: number): number => range(0, index).reduce((sum, one) => sum + most[one], 0);
      const shapes = entriesOf(moment).flatMap(({ label, lines }, index) => {
        const y = 7 + above(index) * LINE;
        const colour = label ? COLOUR.text : COLOUR.bad;
        return [
          ...(label ? [smallText(0, y, label.toUpperCase(), { face: 'bold' })] : []),
          ...lines.map((line, down) => text(INDENT, y + down * LINE, line, { colour })),
        ];
      });
      // A running machine always gets three lines or more, so that the debugger's pictures seldom change height.
      return { height: Math.max(moment.status === 'running' ? 3 : 1, above(most.length)) * LINE - 2, shapes };
    },
  };
}

/**
 * An animation's progress bar, and a badge such as ×8 for how many steps a frame moves on.
 *
 * @param done the share of the steps that lie behind, from 0 to 1
 * @param fastest the animation's highest speed, for which the badge has room
 */
export function paceBlock(done: number, speed: number, fastest: number, width: number): Block {
  const badge = textWidth(`×${grouped(fastest)}`) + 16;
  const bar = width - badge - 8;
  const [fill, colour] = speed > 1 ? [COLOUR.focus, COLOUR.page] : [COLOUR.cell, COLOUR.text];
  const shapes = [
    box(0, 6, bar, 4, COLOUR.cell),
    box(0, 6, Math.max(2, Math.round(bar * done)), 4, COLOUR.focus),
    box(width - badge, 0, badge, 16, fill),
    text(width - badge / 2, 8, `×${grouped(speed)}`, { face: 'bold', align: 'center', colour }),
  ];
  return { height: 16, shapes };
}
