import type { Written } from '../contract.js';
import { asciiUpper, splitRows } from '../source.js';
import { matchCard } from './cards.js';
import { Op } from './instructions.js';
import { cardsIn } from './parse.js';

export function writtenAzimuth(source: string): Written[] {
  return splitRows(source)
    .flatMap(cardsIn)
    .flatMap((card): Written[] => {
      const entry = matchCard(asciiUpper(card.text), 0)?.kind;
      if (!entry) return [];
      const { op, long, direction } = entry;
      const role = op === Op.Init || op === Op.Halt ? 'io' : long.includes('<-') ? 'data' : 'flow';
      return [{ ...card, entry, role, heading: op === Op.Face ? direction : undefined }];
    });
}
