import { counted } from '../../common/words.js';
import type { Moment } from '../../inspect/moment-maker.js';
import type { Panel } from '../../machines/probe.js';
import { shownPanels } from '../state.js';
import { boardSlot } from './board.js';
import { cellsSlot } from './cells.js';
import { commandsSlot } from './code.js';
import { listingSlot } from './listing.js';
import { type Block, NOTHING } from './shapes.js';
import type { Slot } from './slot.js';
import { tapeSlot } from './tape.js';
import { registersSlot, remarkBlock, sequenceSlot, textSlot } from './values.js';

const SLOTS: { readonly [Kind in Panel['kind']]: (width: number) => Slot<Extract<Panel, { kind: Kind }>> } = {
  listing: listingSlot,
  code: commandsSlot,
  tape: tapeSlot,
  text: textSlot,
  board: boardSlot,
  cells: cellsSlot,
  registers: registersSlot,
  sequence: sequenceSlot,
};

/** A panel's room in every frame. */
interface Seat {
  readonly kind: Panel['kind'];
  readonly slot: Slot<Panel>;
  /** For each frame, the title of the panel in this seat, if it has one. */
  readonly titles: string[];
}

const titleOf = (panel: Panel): string => ('title' in panel ? panel.title : panel.kind);

/** Gives each panel the same place in every frame, though an array may be made, renamed or dropped as the run goes. */
export class Panels {
  private readonly seats: Seat[] = [];
  private readonly seated: Seat[][] = [];

  constructor(private readonly width: number) {}

  note(moment: Moment): void {
    const { seats } = this;
    const frame = this.seated.length;
    const { panels } = shownPanels(moment);
    const titles = panels.map(titleOf);
    const taken: Seat[] = [];
    for (const panel of panels) {
      const { kind } = panel;
      const free = seats.filter((seat) => seat.kind === kind && !taken.includes(seat));
      let seat =
        free.find((one) => one.titles.at(-1) === titleOf(panel)) ??
        free.find((one) => !titles.includes(one.titles[one.titles.length - 1]));
      if (!seat) {
        seat = { kind, slot: SLOTS[kind](this.width), titles: [] };
        seats.splice(seats.indexOf(taken[taken.length - 1]) + 1, 0, seat);
      }
      seat.titles[frame] = titleOf(panel);
      seat.slot.note(panel, moment);
      taken.push(seat);
    }
    this.seated.push(taken);
  }

  /** The same number of blocks for every frame, with the program first. */
  draw(moment: Moment, frame: number): Block[] {
    const { width } = this;
    const { panels, omitted } = shownPanels(moment);
    const blocks = this.seats.map((seat) => {
      const panel = panels[this.seated[frame].indexOf(seat)];
      if (panel) return seat.slot.draw(panel, moment, frame);
      const title = seat.titles.slice(0, frame).findLast(Boolean) ?? seat.titles.find(Boolean) ?? '';
      return remarkBlock(title, 'none', width);
    });
    blocks.splice(-1, 0, omitted > 0 ? remarkBlock('', `… ${counted(omitted, 'more list')}`, width) : NOTHING);
    return blocks;
  }
}
