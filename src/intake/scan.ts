import type { LanguageId } from '../machines/contract.js';
import { bestGuesses, CLEAR, type Guess, isConvincing } from './detect.js';
import { endsWithInputLabel, looksLikeLetters, looksLikeNumbers, takeInputLines } from './input-lines.js';
import { isInComment, type Segment, splitAtFences, splitAtInlineCode, unwrap } from './markdown.js';
import { takeLanguageTag, takeTag } from './tags.js';
import { replace, slice, type Tracked } from './tracked.js';

/** Something that may be the program. */
export interface Candidate {
  readonly body: Tracked;
  readonly tag?: LanguageId;
  /** How the text was set apart as code. */
  readonly marking: 'fence' | 'inline' | 'none';
  readonly guesses: readonly Guess[];
  readonly note?: string;
}

export interface Scanned {
  readonly candidates: Candidate[];
  readonly inputs: Tracked[];
}

/** More blocks than anybody means to choose from. Reading stops there, which bounds the work. */
const MAX_SEGMENTS = 101;

/** Finds the programs and the input in one message or file. */
export function scan(message: Tracked, among?: readonly LanguageId[]): Scanned {
  if (message.text.trim() === '') return { candidates: [], inputs: [] };
  const bare = scanBare(message, among);
  const [best] = bare.candidates[0]?.guesses ?? [];
  // Comments may hold backticks, so text that is a program as it stands is left alone.
  if (best && isConvincing(best) && !bare.candidates[0].note) return bare;

  const fenced = splitAtFences(message);
  if (fenced.some(({ isCode }) => isCode)) return scanSegments(fenced, 'fence', among);
  // A closing fence with no opening one leaves just the text before it.
  if (fenced[0].body.text !== message.text) return scanBare(fenced[0].body, among);

  const inline = splitAtInlineCode(message);
  const isBrokenProgram =
    best && best.resemblance >= CLEAR / 2 && isInComment(message.text, inline[0].body.text.length);
  const found = isBrokenProgram ? undefined : scanSegments(inline, 'inline', among);
  return found?.candidates.length ? found : bare;
}

function scanBare(message: Tracked, among?: readonly LanguageId[]): Scanned {
  if (message.text.trim() === '') return { candidates: [], inputs: [] };
  const { rest, inputs } = takeInputLines(unwrap(message), true);
  const { body, tag } = takeLanguageTag(replace(rest, /^\s*[/!]?run\b:?/gi, ''));
  if (body.text.trim() === '') return { candidates: [], inputs };
  const language = tag === 'input' ? undefined : tag;
  const candidate = (text: Tracked, note?: string): Candidate => {
    const guesses = bestGuesses(text.text, narrowed(among, language));
    return { body: text, tag: language, marking: 'none', guesses, note };
  };
  const whole = candidate(body);
  const code = whole.guesses.some(isConvincing) ? undefined : withoutChatter(body);
  const trimmed = code && candidate(code, 'The lines of ordinary words around the program were left out.');
  return { candidates: [trimmed?.guesses.some(isConvincing) ? trimmed : whole], inputs };
}

/** The text without its first and last lines where those are sentences; undefined if neither is. */
function withoutChatter(body: Tracked): Tracked | undefined {
  const isSentence = (line: string): boolean =>
    /^\p{L}[\p{L} ,.'’]*[?!:]? *$/u.test(line) &&
    /[?!:] *$|\S+ +\S+ +\S/.test(line) &&
    !bestGuesses(line).some(({ resemblance }) => resemblance >= CLEAR * 0.8);
  const text = body.text.trimEnd();
  const firstEnd = text.indexOf('\n', text.search(/\S/));
  if (firstEnd < 0) return undefined;
  const lastStart = text.lastIndexOf('\n') + 1;
  const start = firstEnd < 300 && isSentence(text.slice(0, firstEnd).trim()) ? firstEnd : 0;
  const end = text.length - lastStart < 300 && isSentence(text.slice(lastStart)) ? lastStart : text.length;
  return start > 0 || end < text.length ? slice(body, start, end) : undefined;
}

function narrowed(
  among: readonly LanguageId[] | undefined,
  tag: LanguageId | undefined,
): readonly LanguageId[] | undefined {
  return tag && among?.length !== 1 ? [tag] : among;
}

function scanSegments(
  segments: readonly Segment[],
  marking: Candidate['marking'],
  among?: readonly LanguageId[],
): Scanned {
  const candidates: Candidate[] = [];
  const inputs: Tracked[] = [];
  for (const [index, segment] of segments.slice(0, MAX_SEGMENTS).entries()) {
    if (!segment.isCode) {
      inputs.push(...takeInputLines(segment.body, false).inputs);
      continue;
    }
    const before = segments[index - 1].isCode ? '' : segments[index - 1].body.text;
    const { body, tag, note } = takeTag(segment.body, among);
    if (tag === 'input' || (!tag && endsWithInputLabel(before))) {
      inputs.push(body);
    } else if (tag || !isShownOutput(before, segment.body.text)) {
      const { rest, inputs: lines } = takeInputLines(body, true);
      inputs.push(...lines);
      const guesses = bestGuesses(rest.text, narrowed(among, tag));
      if (tag || rest.text.trim() !== '') candidates.push({ body: rest, tag, marking, guesses, note });
    }
  }
  return takeUnlabelledInput(candidates, inputs);
}

function isShownOutput(before: string, block: string): boolean {
  const label = /\b(?:output|expected|prints|result|v[ýy]stup)[*_]*:?[*_\s]*$/i;
  return /^(?:output|stdout)\n[\d\s,-]*$/i.test(block) || (label.test(before.slice(-40)) && looksLikeNumbers(block));
}

/** An untagged block of plain values beside a program is its input. */
function takeUnlabelledInput(candidates: Candidate[], inputs: Tracked[]): Scanned {
  const cpu =
    candidates.find(({ tag }) => tag === 'cpu') ??
    candidates.find(({ guesses }) => guesses.some((guess) => guess.language === 'cpu' && isConvincing(guess)));
  const isInput = (one: Candidate): boolean =>
    one !== cpu &&
    !one.tag &&
    one.marking === 'fence' &&
    (looksLikeNumbers(one.body.text) || (cpu !== undefined && looksLikeLetters(one.body.text)));
  if (candidates.every(isInput)) return { candidates, inputs };
  return {
    candidates: candidates.filter((candidate) => !isInput(candidate)),
    inputs: inputs.length > 0 ? inputs : candidates.filter(isInput).map(({ body }) => body),
  };
}
