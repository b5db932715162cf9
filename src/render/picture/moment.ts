import { counted, grouped } from '../../common/words.js';
import type { Moment } from '../../inspect/recorder.js';
import type { Panel } from '../../machines/probe.js';
import { progress, shownPanels } from '../state.js';
import { boardBlock } from './board.js';
import { cellsBlock } from './cells.js';
import { listingBlock } from './listing.js';
import { focusMark } from './marks.js';
import { framed, titleBlock } from './page.js';
import {
  arrowhead,
  type Block,
  box,
  cornerMark,
  fitted,
  moved,
  type Shape,
  SMALL,
  stacked,
  text,
  textWidth,
} from './shapes.js';
import { COLOUR, HEAT, INNER } from './theme.js';
import { registersBlock, remarkBlock, sequenceBlock } from './values.js';

const LISTING_WIDTH = 216;

export function layOutMoment(moment: Moment, title: string, headline: string): Block {
  const { panels, omitted } = shownPanels(moment);
  const [first, second] = panels;
  // A listing is narrow, so the panel after it stands beside it.
  const isPair = first.kind === 'listing';
  const main = isPair
    ? sideBySide(
        panelBlock(first, moment, LISTING_WIDTH),
        panelBlock(second, moment, INNER - LISTING_WIDTH - 8),
        LISTING_WIDTH + 8,
      )
    : panelBlock(first, moment, INNER);
  const rest = panels.slice(isPair ? 2 : 1).map((panel) => panelBlock(panel, moment, INNER));
  if (omitted > 0) rest.splice(-1, 0, remarkBlock(`… ${counted(omitted, 'more list')}`, INNER));
  const { colour } = focusMark(moment);
  return framed([titleBlock(title, headline, colour), progressBlock(moment), main, legend(moment), stacked(rest, 5)]);
}

function panelBlock(panel: Panel, moment: Moment, width: number): Block {
  switch (panel.kind) {
    case 'listing':
      return listingBlock(panel, moment, width);
    case 'board':
      return boardBlock(panel, moment, width);
    case 'cells':
      return cellsBlock(panel, moment, width);
    case 'registers':
      return registersBlock(panel, width);
    case 'sequence':
      return sequenceBlock(panel, width);
  }
}

function sideBySide(left: Block, right: Block, rightX: number): Block {
  return { height: Math.max(left.height, right.height), shapes: [...left.shapes, ...moved(right.shapes, rightX, 0)] };
}

/** At least two lines high, so that the frames of an animation do not jump. */
function progressBlock(moment: Moment): Block {
  const lines = progress(moment);
  if (moment.fault) lines.push(['', moment.fault]);
  const shapes = lines.flatMap(([label, content], index) => [
    text(0, 7 + index * 16, label.toUpperCase(), { size: SMALL, colour: COLOUR.muted, face: 'bold' }),
    text(46, 7 + index * 16, fitted(content, INNER - 46), { colour: label ? COLOUR.text : COLOUR.bad }),
  ]);
  return { height: Math.max(2, lines.length) * 16 - 2, shapes };
}

function legend(moment: Moment): Block {
  const { sign, colour, meaning } = focusMark(moment);
  const counts = moment.countedFrom > 0 ? `times run after step ${grouped(moment.countedFrom)}` : 'times run';
  const entries: [icon: Shape[], width: number, label: string][] = [
    [[text(0, 6, sign, { size: 11, colour })], 8, moment.heading === undefined ? meaning : `${meaning}, with heading`],
    [HEAT.map((fill, index) => box(index * 9, 1, 8, 10, fill)), HEAT.length * 9, counts],
    moment.heading === undefined
      ? [[box(0, 1, 12, 10, COLOUR.changed), cornerMark(12, 1, 5)], 12, 'changed']
      : [[arrowhead(4, 6, 0, 4, COLOUR.trail)], 8, 'path taken'],
  ];
  let x = 0;
  const shapes = entries.flatMap(([icon, width, label]) => {
    const placed = moved([...icon, text(width + 4, 6, label, { size: SMALL, colour: COLOUR.muted })], x, 0);
    x += width + textWidth(label, SMALL) + 20;
    return placed;
  });
  return { height: 12, shapes };
}
