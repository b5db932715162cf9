import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { isInComment } from './markdown.js';
import { joinLines, replace, slice, type Tracked } from './tracked.js';

/** In these languages `input 5` is an instruction, so in their code only `input: 5` gives input. */
export const WITH_INPUT_INSTRUCTION = LANGUAGE_IDS.filter((id) =>
  LANGUAGES[id].instructions.some(({ spellings }) => spellings.includes('input')),
);

export const INPUT_WORDS = 'input|stdin|vstup';
const WORD = String.raw`(?<![\w$=+-])[*_]{0,2}(?:inputs?|stdin|vstupy?)[*_]{0,2}`;
const LABEL = `${WORD} ?[:=][*_]{0,2}`;
const LABEL_IN_CODE = new RegExp(`${LABEL}[ \\t]*`, 'gi');
/** In the words around the code, a label may lack its colon, as in "with input 5". */
const LABEL_IN_WORDS = new RegExp(`(?:${LABEL}|${WORD}(?= \`?[-+\\d[])|^in:)[ \\t]*`, 'gim');
const LOOSE_LABEL = new RegExp(`${WORD}(?= +(?:[a-z]=)?[-+\\d[]| +(?:[a-z] ?){1,4}$)`, 'gim');
const TRAILING_LABEL = new RegExp(String.raw`${LABEL}[\s>|]*$`, 'i');
const WRAPPING = /^\s*`{3}(?:input|te?xt)\b|`+|\|\||\*\*|["“”„]|(?<=^|\n)> /g;

export function mentionsInput(text: string): boolean {
  return new RegExp(INPUT_WORDS, 'i').test(text);
}

export function endsWithInputLabel(text: string): boolean {
  return TRAILING_LABEL.test(text.slice(-40));
}

/** Drops the markdown and quotes that people put round their values. */
export function bareValues(input: Tracked): Tracked {
  return replace(input, WRAPPING, ' ');
}

/** Numbers, arrays and named values, which no useful program consists of. */
export function looksLikeNumbers(text: string): boolean {
  // A quick way out for long programs: no value has two letters in a row, or an arrow.
  if (!/[\d[]/.test(text) || /[a-z]{2}|</i.test(text.replace(/^\s*`{3}\w+/, '').slice(0, 200))) return false;
  const values = text.replace(WRAPPING, ' ').replace(/\b[a-z] ?=(?= ?[-+\d[])/gi, '');
  return /\d|\[\s*\]/.test(values) && /^[\d\s,;[\]+-]*$/.test(values);
}

export function takesLetters(language: LanguageId | undefined): boolean {
  return language !== undefined && LANGUAGES[language].values === 'letters';
}

export function looksLikeLetters(text: string): boolean {
  return /^[a-z]{1,4}$/i.test(text.replace(WRAPPING, '').replace(/[\s,;]/g, ''));
}

function lineFrom(text: string, start: number): string {
  const end = text.indexOf('\n', start);
  return text.slice(start, end < 0 ? text.length : end);
}

/** Where the values that start at `start` end, and where the text goes on after any remark that follows them. */
function extentOfValues(text: string, start: number, isCode: boolean): { end: number; next: number } {
  const line = lineFrom(text, start);
  // In one line of code, a program may follow its input.
  const semicolon = line.indexOf(';');
  if (isCode && semicolon >= 0 && !looksLikeNumbers(line) && !looksLikeLetters(line))
    return { end: start + semicolon, next: start + semicolon + 1 };
  const remark = line.search(/ \(| #| (?:output|expected):|[.?!]\s*$/i);
  let end = start + (remark < 0 ? line.length : remark);
  if (remark >= 0) return { end, next: start + line.length };

  const isLabelAlone = line.trim() === '';
  if (isLabelAlone) {
    const below = /^\s*\S.*/.exec(text.slice(end))?.[0] ?? '';
    if (!looksLikeNumbers(below.replaceAll('.', '')) && !looksLikeLetters(below)) return { end, next: end };
    end += below.length;
  }
  // Further lines of numbers are input too, unless they could be the top rows of a grid.
  const mayGoOn = !isCode || isLabelAlone || looksLikeNumbers(text.slice(end, end + 2000));
  while (mayGoOn && end < text.length && looksLikeNumbers(lineFrom(text, end + 1)))
    end += 1 + lineFrom(text, end + 1).length;
  return { end, next: end };
}

/** Bounds the work on a flood of `input:`, as each label costs a look at the rest of its line. */
const MAX_LABELS = 100;

/** Also takes `input 5`, with no colon. That may be an instruction, so try it only on text that is no program yet. */
export function takeLooseInput(body: Tracked): { rest: Tracked; inputs: Tracked[] } {
  return takeInputLines(replace(body, LOOSE_LABEL, 'input:'), true);
}

/** Separates `input:` lines from the rest. A comment or a sentence may mention input without being any. */
export function takeInputLines(body: Tracked, isCode: boolean): { rest: Tracked; inputs: Tracked[] } {
  const { text } = body;
  const kept: Tracked[] = [];
  const inputs: Tracked[] = [];
  let start = 0;
  const labels = [...text.matchAll(isCode ? LABEL_IN_CODE : LABEL_IN_WORDS)].filter(
    ({ index }) => !(isCode && isInComment(text, index)),
  );
  for (const { 0: label, index } of labels.slice(0, MAX_LABELS)) {
    if (index < start) continue;
    const { end, next } = extentOfValues(text, index + label.length, isCode);
    const values = bareValues(slice(body, index + label.length, end));
    const opensLine = /(?:^|[\n;])[\s>|]*$/.test(text.slice(Math.max(0, index - 10), index)) && /[:=]/.test(label);
    const isValues = looksLikeNumbers(values.text) || (looksLikeLetters(values.text) && end === next);
    if (!opensLine && !isValues) continue;
    kept.push(slice(body, start, index));
    start = next;
    if (values.text.trim() !== '') inputs.push(values);
  }
  return { rest: start === 0 ? body : joinLines([...kept, slice(body, start)]), inputs };
}

export function isInputName(fileName: string): boolean {
  return /^(?:input|vstup)|\.in$/i.test(fileName);
}
