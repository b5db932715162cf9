import { splitRows } from '../source.js';

export const COMPARISON_HINT =
  'SAB compares registers A and B, and HAX compares A with the letter X. Then MK jumps to address K if the first was earlier, and TK if they were equal. A jump back makes a loop: VA JA HAE MZ';

/** Whether a row starts with a word such as `if` or `while`. Any letters load, so these fail only when they run. */
export function hasForeignControl(source: string): boolean {
  return splitRows(source).some(({ text }) => /^(?:if|else|while|for|loop|cmp|compare)\b/i.test(text));
}
