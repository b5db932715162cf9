import { isInComment } from './markdown.js';
import { joinLines, replace, slice, type Tracked } from './tracked.js';

const LABEL = String.raw`(?<![\w$=+-])[*_]{0,2}(?:input|stdin|vstup)[*_]{0,2} ?:[*_]{0,2}`;
/** The values follow on the label's line or, if that is empty, on the lines up to the next blank one. */
const INPUT_LINE = new RegExp(String.raw`(${LABEL}[ \t]*)(?:\S.*|(?:\n[ \t]*\S.*)*)`, 'gi');
const TRAILING_LABEL = new RegExp(String.raw`${LABEL}[\s>|]*$`, 'i');

export function endsWithInputLabel(text: string): boolean {
  return TRAILING_LABEL.test(text.slice(-40));
}

/** Drops the markdown that people put round their values. */
export function bareValues(input: Tracked): Tracked {
  return replace(input, /^\s*`{3}(?:input|te?xt)\b|`+|\|\||\*\*|(?<=\n)> /g, ' ');
}

/** Separates `input:` lines from the rest. In code, a comment may mention input without being any. */
export function takeInputLines(body: Tracked, isCode: boolean): { rest: Tracked; inputs: Tracked[] } {
  const kept: Tracked[] = [];
  const inputs: Tracked[] = [];
  let start = 0;
  for (const { 0: whole, 1: label, index } of body.text.matchAll(INPUT_LINE)) {
    if (isCode && isInComment(body.text, index)) continue;
    kept.push(slice(body, start, index));
    start = index + whole.length;
    const values = bareValues(slice(body, index + label.length, start));
    if (/[^\s>]/.test(values.text)) inputs.push(values);
  }
  return { rest: start === 0 ? body : joinLines([...kept, slice(body, start)]), inputs };
}

/** Numbers, arrays and named values, which no useful program consists of. */
export function looksLikeNumbers(text: string): boolean {
  return /\d|\[\s*\]/.test(text) && /^[\d\s,;[\]+-]*$/.test(text.replace(/\b[a-z] ?=(?= ?[-+\d[])/gi, ''));
}

export function looksLikeLetters(text: string): boolean {
  return /^[a-z]{1,4}$/i.test(text.replace(/[\s,;]/g, ''));
}
