import { isEmptySquare } from '../grid.js';
import { shareRecognised, visibleLength } from '../resemblance.js';
import { asciiUpper, splitWords, wholeText } from '../source.js';
import { matchCard } from './cards.js';
import { Op } from './instructions.js';

/** `Z <- 42` is no card, but it can only be meant as one. */
const ASSIGNMENT = /[A-Z]\s*(?:<-|←|=)\s*\w+(?:\s*[-+*/%]\s*\w+)*/y;

export function resemblesAzimuth(source: string): number {
  const ops = new Set<Op>();
  const share = shareRecognised(source, (text) => {
    const row = asciiUpper(text);
    let recognised = 0;
    let taken = 0;
    for (const word of splitWords(wholeText(row))) {
      if (word.start < taken) continue;
      const card = matchCard(row, word.start);
      if (card) ops.add(card.kind.op);
      ASSIGNMENT.lastIndex = word.start;
      taken = word.start + (card?.length ?? ASSIGNMENT.exec(row)?.[0].length ?? Number(isEmptySquare(word.text)));
      recognised += visibleLength(row.slice(word.start, taken));
    }
    return recognised;
  });
  // No other language has INIT, so a row that starts with it marks the text as Azimuth, whatever else is wrong.
  const least = /(?:^|[\n;]) *INIT\b/i.test(source) ? 0.8 : 0;
  return Math.max(least, share * (ops.has(Op.Init) && ops.has(Op.Halt) ? 1 : 0.85));
}
