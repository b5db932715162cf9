import { shareRecognised } from '../resemblance.js';
import { INSTRUCTIONS } from './instructions.js';

const FORMS = INSTRUCTIONS.map(
  ({ letter, parameters }) => letter + parameters.replace(/./g, (kind) => ('rs'.includes(kind) ? '[A-D]' : '[A-Z]')),
);
/** Matches valid instructions, and any letters after an address mark such as `T:`, since those are often data. */
const RECOGNISED = new RegExp(
  `(?<![A-Z])[A-Z]:\\s*[A-Z]*|${FORMS.map((form) => form.replace(/\[/g, '\\s*[')).join('|')}`,
  'gi',
);

/** Any 26 letters parse, so this asks how many of them make valid instructions. */
export function resemblesCpu(source: string): number {
  const share = shareRecognised(source, (row) => (row.match(RECOGNISED) ?? []).join('').replace(/\s/g, '').length);
  // V is the only way to print. Without it, the letters are more likely words or Runes.
  return share * (/v/i.test(source) ? 1 : 0.4);
}
