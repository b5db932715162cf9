import { shortened } from '../../common/words.js';
import type { Moment } from '../../inspect/moment-maker.js';
import type { Listing } from '../../machines/probe.js';
import { focusMark, pageText, range } from './marks.js';
import {
  type Block,
  box,
  caption,
  compact,
  fitted,
  type Shape,
  SMALL,
  smallText,
  stacked,
  text,
  textWidth,
} from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR, heatColour } from './theme.js';
import { ListWindows, type Span } from './windows.js';

const [ROWS, MOST_ROWS] = [16, 36];
const PITCH = 18;
const SYMBOL_PITCH = 10.5;

export function listingSlot(width: number): Slot<Listing> {
  const windows = new ListWindows(ROWS, MOST_ROWS);
  return {
    note: ({ length }, { focus }) => windows.follow(focus.place, length),
    draw: (listing, moment, frame) => listingBlock(listing, moment, windows.at(frame), width),
  };
}

function listingBlock(listing: Listing, moment: Moment, [start, end]: Span, width: number): Block {
  const { focus, heat, hottest } = moment;
  const rows = range(start, end).map((place) => ({ place, ...listing.at(place) }));
  const shownLength = Math.min(5, Math.max(...rows.map(({ letters }) => letters.length)));
  const symbolsX = 16 + textWidth(String(end), SMALL);
  const lettersX = symbolsX + shownLength * SYMBOL_PITCH + 4;
  const wordsX = lettersX + textWidth('x', SMALL) * shownLength + 10;
  const mark = focusMark(moment);

  const shapes = rows.flatMap(({ place, symbols, letters, words }, index): Shape[] => {
    const top = index * PITCH;
    const y = top + PITCH / 2 - 0.5;
    const isFocus = place === focus.place;
    const count = heat[place] > 0 ? compact(heat[place]) : '';
    const fill = heatColour(heat[place], hottest) ?? COLOUR.empty;
    return [
      box(0, top, width, PITCH - 1, fill, isFocus ? mark.colour : undefined),
      ...(isFocus ? [smallText(4, y, mark.sign, { colour: mark.colour })] : []),
      smallText(symbolsX - 4, y, String(place + 1), { align: 'right' }),
      ...[...shortened(symbols, shownLength)].map((symbol, at) =>
        text(symbolsX + (at + 0.5) * SYMBOL_PITCH, y, symbol, { face: 'symbols', align: 'center' }),
      ),
      smallText(lettersX, y, shortened(letters, shownLength)),
      text(wordsX, y, fitted(words, width - wordsX - textWidth(count, SMALL) - 7)),
      smallText(width - 4, y, count, { colour: COLOUR.trail, align: 'right' }),
    ];
  });
  const remark = rows.length < listing.length ? pageText(start, end, listing.length) : '';
  return stacked([caption('Program', remark, width), { height: rows.length * PITCH, shapes }], 5);
}
