import { quoted } from '../common/words.js';
import type { LanguageId } from '../machines/contract.js';
import { splitRows, withoutComments } from '../machines/source.js';
import { leftOutNote, mayBeMistyped, withoutChatter, withoutSentence } from './chatter.js';
import { bestGuesses, CLEAR, type Guess, isConvincing } from './detect.js';
import {
  bareValues,
  endsWithInputLabel,
  looksLikeLetters,
  looksLikeNumbers,
  mentionsInput,
  takeInputLines,
  takeLooseInput,
  takesLetters,
  WITH_INPUT_INSTRUCTION,
} from './input-lines.js';
import {
  hasMarksOnlyInComments,
  MAX_SEGMENTS,
  type Segment,
  splitAtFences,
  splitAtInlineCode,
  unwrap,
} from './markdown.js';
import type { LeftOut } from './reading.js';
import { rowLanguageSaid, takeLanguageTag, takeTag } from './tags.js';
import { joinLines, replace, slice, type Tracked } from './tracked.js';

/** Something that may be the program. */
export interface Candidate {
  readonly body: Tracked;
  readonly tag?: LanguageId;
  /** How the text was set apart as code. */
  readonly marking: 'fence' | 'inline' | 'none';
  readonly guesses: readonly Guess[];
  readonly leftOut?: LeftOut;
  readonly note?: string;
}

interface Scanned {
  readonly candidates: Candidate[];
  readonly inputs: Tracked[];
  readonly note?: string;
}

type Among = readonly LanguageId[] | undefined;

/** Where a text comes from: chat, as a message or a file does, or a form with or without a field for input. */
export type Setting = 'chat' | 'form with input' | 'form';

/** Finds the programs and the input in one message, file or form. */
export function scan(message: Tracked, among: Among, setting: Setting = 'chat'): Scanned {
  // No program has a fence in it, unless in a comment or on an input line.
  const hasFence = withoutComments(message.text).includes('```') && !mentionsInput(message.text);
  const bare = hasFence ? undefined : scanBare(message, among, setting);
  if (bare && isWholeProgram(bare, message, among)) return bare;

  const fenced = splitAtFences(message);
  if (fenced.length > 1 || fenced[0].body.text !== message.text) {
    const found = scanSegments(fenced, 'fence', among, setting);
    if (found.candidates.some(({ body, tag }) => tag || !looksLikeNumbers(body.text))) return found;
    // The blocks hold only input, or a fence has no partner, so the program is in the text around them.
    const around = scanBare(joinLines(fenced.filter(({ isCode }) => !isCode).map(({ body }) => body)), among, setting);
    if (!around.candidates[0]?.guesses.length) return found;
    return { ...around, inputs: found.inputs.length > 0 ? found.inputs : found.candidates.map(({ body }) => body) };
  }
  const segments = splitAtInlineCode(message);
  const hasTextAround = segments.some(({ isCode, body }) => !isCode && body.text.trim() !== '');
  if (bare && setting !== 'chat' && hasTextAround) return bare;
  const inline = scanSegments(segments, 'inline', among, setting);
  return inline.candidates.some(({ guesses }) => guesses.length > 0) ? inline : (bare ?? inline);
}

/** Whether the whole text is a program, even a broken one. Its backticks and tildes are then comments, not fences. */
function isWholeProgram({ candidates: [whole] }: Scanned, message: Tracked, among: Among): boolean {
  const best = whole?.guesses[0];
  if (!best) return false;
  const isProgram = best.resemblance >= CLEAR / 2 || (among?.length === 1 && best.parses);
  return (isProgram && hasMarksOnlyInComments(message.text)) || (isConvincing(best) && !whole.leftOut);
}

/** Reads code and its input lines, and if that is no program, again with labels that lack their colon. */
function withInput(
  text: Tracked,
  setting: Setting,
  read: (code: Tracked) => Candidate,
): { candidate: Candidate; inputs: Tracked[] } {
  if (setting === 'form') return { candidate: read(text), inputs: [] };
  const strict = takeInputLines(text, true);
  const candidate = read(strict.rest);
  const isProgram = candidate.guesses.some(
    (guess) => isConvincing(guess) && (WITH_INPUT_INSTRUCTION.includes(guess.language) || guess.resemblance === 1),
  );
  const loose = isProgram || setting !== 'chat' ? strict : takeLooseInput(text);
  const other = loose.inputs.length > strict.inputs.length ? read(loose.rest) : undefined;
  return other?.guesses.some(isConvincing)
    ? { candidate: other, inputs: loose.inputs }
    : { candidate, inputs: strict.inputs };
}

function scanBare(message: Tracked, among: Among, setting: Setting): Scanned {
  const { candidate, inputs } = withInput(message, setting, (code) => readBare(code, among, setting));
  return { candidates: candidate.body.text.trim() === '' ? [] : [candidate], inputs };
}

function readBare(text: Tracked, among: Among, setting: Setting): Candidate {
  const read = (code: Tracked): Candidate => {
    const { body, tag } = takeLanguageTag(
      setting === 'chat' ? replace(code, /^\s*[/!]?run\b:?(?: code:)?/gi, '') : code,
    );
    const language = tag === 'input' ? undefined : tag;
    return { body, tag: language, marking: 'none', guesses: bestGuesses(body.text, narrowed(among, language)) };
  };
  // Whatever is valid in a language that was stated is taken exactly as it stands.
  const asItStands = among?.length === 1 ? read(text) : undefined;
  if (asItStands?.guesses[0]?.parses) return asItStands;

  const whole = read(unwrap(text));
  if (setting !== 'chat' || whole.guesses.some(isConvincing)) return whole;
  const isClear = (one: Candidate | undefined): one is Candidate =>
    Boolean(one?.guesses.some(({ resemblance }) => resemblance >= CLEAR));
  const cut = withoutChatter(unwrap(text));
  const trimmed = cut && { ...read(unwrap(cut.code)), leftOut: { note: leftOutNote(cut.dropped), whole: whole.body } };
  const best = isClear(trimmed) ? trimmed : whole;
  if (best.guesses.some(isConvincing)) return best;

  const lines = best === trimmed ? cut : undefined;
  const plain = withoutSentence(unwrap(lines?.code ?? text));
  const bare = plain && read(unwrap(plain.code));
  if (!plain || !isClear(bare) || (!bare.guesses.some(isConvincing) && isClear(best))) return best;
  // The Edit form restores a dropped line or a word that may be mistyped code, but not a "please" beside the code.
  const comesBack =
    splitRows(bare.body.text).length < splitRows(whole.body.text).length || plain.dropped.some(mayBeMistyped);
  const note = leftOutNote([...(lines?.dropped ?? []), ...plain.dropped]);
  return { ...bare, leftOut: { note, whole: comesBack ? whole.body : bare.body } };
}

function narrowed(among: Among, tag: LanguageId | undefined): Among {
  return tag && among?.length !== 1 ? [tag] : among;
}

function scanSegments(
  segments: readonly Segment[],
  marking: Candidate['marking'],
  among: Among,
  setting: Setting,
): Scanned {
  const candidates: Candidate[] = [];
  const inputs: Tracked[] = [];
  const loose: Tracked[] = [];
  let said = rowLanguageSaid(segments.map(({ isCode, body }) => (isCode ? '' : body.text)).join('\n'));
  for (const [index, segment] of segments.slice(0, MAX_SEGMENTS).entries()) {
    if (!segment.isCode) {
      inputs.push(...takeInputLines(segment.body, false).inputs);
      const nextLine = /^[ |]*\n\s*\S.*/.exec(segment.body.text)?.[0] ?? '';
      if (index > 0 && looksLikeNumbers(nextLine)) loose.push(bareValues(slice(segment.body, 0, nextLine.length)));
      continue;
    }
    const before = segments[index - 1].isCode ? '' : segments[index - 1].body.text;
    const { body, tag, note, leftOut } = takeTag(segment.body, among);
    if (tag === 'input' || (!tag && endsWithInputLabel(before))) {
      inputs.push(body);
    } else if (tag || !isShownOutput(before, segment.body.text)) {
      const read = (code: Tracked): Candidate => {
        const language = tag ?? (looksLikeNumbers(code.text) ? undefined : said);
        return {
          body: code,
          tag: language,
          marking,
          guesses: bestGuesses(code.text, narrowed(among, language)),
          note,
          leftOut,
        };
      };
      const found = withInput(body, setting, read);
      inputs.push(...found.inputs);
      if (tag || found.candidate.body.text.trim() !== '') candidates.push(found.candidate);
      // A language named in the words applies to the first block only, as a later block may be its input.
      if (candidates.length > 0) said = undefined;
    }
  }
  return takeUnlabelledInput(candidates, inputs, loose);
}

function isShownOutput(before: string, block: string): boolean {
  const label = /\b(?:output|expected|prints?|printed|gives?|get|got|be|result|v[ýy]stup)[*_]*:?[*_\s]*$/i;
  return /^(?:output|stdout)\n[\d\s,-]*$/i.test(block) || (label.test(before.slice(-40)) && looksLikeNumbers(block));
}

/** With no labelled input, takes the first block of plain values beside a program, or else a line of them under it. */
function takeUnlabelledInput(candidates: Candidate[], inputs: Tracked[], loose: readonly Tracked[]): Scanned {
  const onLetters =
    candidates.find(({ tag }) => takesLetters(tag)) ??
    candidates.find(({ guesses }) => guesses.some((guess) => takesLetters(guess.language) && isConvincing(guess)));
  const isValues = (one: Candidate): boolean =>
    one !== onLetters &&
    !one.tag &&
    (looksLikeNumbers(one.body.text) ||
      (onLetters !== undefined && one.marking === 'fence' && looksLikeLetters(one.body.text)));
  if (candidates.every(isValues)) return { candidates, inputs };

  const values = [...candidates.filter(isValues).map(({ body }) => body), ...loose];
  const ignored = candidates.filter((one) => isValues(one) && one.marking === 'fence').slice(inputs.length > 0 ? 0 : 1);
  return {
    candidates: candidates.filter((one) => !isValues(one)),
    inputs: inputs.length > 0 ? inputs : values.slice(0, 1),
    note:
      ignored.length > 0
        ? `The block ${quoted(ignored[0].body.text.trim().replace(/\s+/g, ' '))} was not taken as input.`
        : undefined,
  };
}
