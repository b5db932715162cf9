import { markedColumn, wordsAndMarksIn } from '../columns.js';
import type { Written } from '../contract.js';
import { asciiUpper, splitRows } from '../source.js';
import { ENTRY_FOR, Op } from './instructions.js';
import { COLUMN_TERM } from './notation.js';

const FLOW = [Op.Head, Op.Skip, Op.SkipIf, Op.Branch, Op.End];

export function writtenKreslo(source: string): Written[] {
  return splitRows(source)
    .flatMap(wordsAndMarksIn)
    .flatMap((word): Written[] => {
      const column = markedColumn(word.text);
      if (column !== undefined) return [{ ...word, entry: COLUMN_TERM, role: 'flow', column }];
      const entry = ENTRY_FOR.get(asciiUpper(word.text));
      if (!entry) return [];
      const { op, operand } = entry;
      const role = FLOW.includes(op) ? 'flow' : op === Op.In || op === Op.Out ? 'io' : 'data';
      return [{ ...word, entry, role, heading: op === Op.Head ? operand : undefined }];
    });
}
