import { counted, grouped, shortened } from '../../common/words.js';
import type { Moment } from '../../inspect/recorder.js';
import type { Panel } from '../../machines/probe.js';
import { progress, shownPanels } from '../state.js';
import { wrap } from '../trace.js';
import { boardBlock } from './board.js';
import { wantedWidth } from './board-tiles.js';
import { cellsBlock, isListed } from './cells.js';
import { commandsBlock } from './code.js';
import { listingBlock } from './listing.js';
import { focusMark } from './marks.js';
import { framed, innerWidth, type Picture, titleBlock } from './page.js';
import {
  arrowhead,
  type Block,
  box,
  charactersIn,
  cornerMark,
  moved,
  type Shape,
  SMALL,
  smallText,
  stacked,
  text,
  textWidth,
} from './shapes.js';
import { tapeBlock } from './tape.js';
import { COLOUR, HEAT } from './theme.js';
import { registersBlock, remarkBlock, sequenceBlock, textBlock } from './values.js';

/** @param width inside the margins; by default what the moment's board needs */
export function layOutMoment(moment: Moment, title: string, headline: string, width = widthFor(moment)): Picture {
  const { panels, omitted } = shownPanels(moment);
  const [main, ...rest] = panels.map((panel) => panelBlock(panel, moment, width));
  if (omitted > 0) rest.splice(-1, 0, remarkBlock(`… ${counted(omitted, 'more list')}`, width));
  const heading = titleBlock(title, headline, focusMark(moment).colour, width);
  return framed([heading, progressBlock(moment, width), main, legend(moment, width), stacked(rest, 5)], width);
}

export function widthFor({ panels }: Moment): number {
  return innerWidth(Math.max(...panels.map((panel) => (panel.kind === 'board' ? wantedWidth(panel) : 0))));
}

function panelBlock(panel: Panel, moment: Moment, width: number): Block {
  switch (panel.kind) {
    case 'listing':
      return listingBlock(panel, moment, width);
    case 'code':
      return commandsBlock(panel, moment, width);
    case 'tape':
      return tapeBlock(panel, width);
    case 'text':
      return textBlock(panel, width);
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

/** At least three lines high, so that the frames of an animation seldom jump. */
function progressBlock(moment: Moment, width: number): Block {
  const entries = progress(moment);
  if (moment.fault) entries.push(['', moment.fault]);
  const room = charactersIn(width - 46);
  const lines = entries.flatMap(([label, content]) =>
    wrap(shortened(content, (label ? 2 : 3) * room - 6), room).map((line, index) => ({
      label: index === 0 ? label : '',
      line,
      isFault: !label,
    })),
  );
  const shapes = lines.flatMap(({ label, line, isFault }, index) => [
    smallText(0, 7 + index * 16, label.toUpperCase(), { face: 'bold' }),
    text(46, 7 + index * 16, line, { colour: isFault ? COLOUR.bad : COLOUR.text }),
  ]);
  return { height: Math.max(moment.status === 'running' ? 3 : 1, lines.length) * 16 - 2, shapes };
}

function legend(moment: Moment, room: number): Block {
  const { sign, colour, meaning } = focusMark(moment);
  const counts = moment.countedFrom > 0 ? `times run after step ${grouped(moment.countedFrom)}` : 'times run';
  const entries: [icon: Shape[], width: number, label: string][] = [
    [[text(0, 6, sign, { size: 11, colour })], 8, meaning],
    [HEAT.map((fill, index) => box(index * 9, 1, 8, 10, fill)), HEAT.length * 9, counts],
  ];
  if (moment.heading !== undefined) entries.push([[arrowhead(4, 6, 0, 4, COLOUR.trail)], 8, 'path taken']);
  if (moment.panels.some((panel) => panel.kind === 'cells' && !isListed(panel)))
    entries.push([[box(0, 1, 12, 10, COLOUR.changed), cornerMark(12, 1, 5)], 12, 'changed']);
  let [x, y] = [0, 0];
  const shapes = entries.flatMap(([icon, width, label]) => {
    if (x + width + 4 + textWidth(label, SMALL) > room) [x, y] = [0, y + 15];
    const placed = moved([...icon, smallText(width + 4, 6, label)], x, y);
    x += width + textWidth(label, SMALL) + 20;
    return placed;
  });
  return { height: y + 12, shapes };
}
