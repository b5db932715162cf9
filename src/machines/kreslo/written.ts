import type { Written } from '../contract.js';
import { asciiUpper, splitRows, splitWords } from '../source.js';
import { ENTRY_FOR, Op } from './instructions.js';

const FLOW = [Op.Head, Op.Skip, Op.SkipIf, Op.Branch, Op.End];

export function writtenKreslo(source: string): Written[] {
  return splitRows(source)
    .flatMap((row) => splitWords(row))
    .flatMap((word): Written[] => {
      const entry = ENTRY_FOR.get(asciiUpper(word.text));
      if (!entry) return [];
      const { op, operand } = entry;
      const role = FLOW.includes(op) ? 'flow' : op === Op.In || op === Op.Out ? 'io' : 'data';
      return [{ ...word, entry, role, heading: op === Op.Head ? operand : undefined }];
    });
}
