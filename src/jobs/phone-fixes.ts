import { type Advice, attempt, type Fix, type Problem } from '../common/problem.js';
import { likeliestWord, quoted } from '../common/words.js';
import { isTalk } from '../intake/chatter.js';
import type { Language } from '../machines/contract.js';
import { applyEdits, inserting, meantAs } from '../machines/fixes.js';
import { splitRows, splitWords, type Token } from '../machines/source.js';

/** Each guess is tried by parsing the program again, so a long one, which nobody types on a phone, gets none. */
const MAX_SOURCE = 8000;
const MAX_GUESSES = 12;

/** A full stop that clings to a word. One that stands alone is an empty square. */
const STRAY_STOP = /(?<=[^\s.])\.(?=\s|$)/g;

function withoutStops(rows: readonly Token[]): Advice[] {
  const edits = rows.flatMap((row) => splitWords(row, STRAY_STOP)).map(({ start, end }) => ({ start, end, text: '' }));
  const label = edits.length === 1 ? 'take the full stop out' : `take ${edits.length} full stops out`;
  return edits.length > 0
    ? [{ hint: 'A phone types a full stop for two spaces in a row.', fix: { label, edits } }]
    : [];
}

/** For a word that was split, as `goto` is into `go to`. Two numbers are more likely to be two numbers. */
function joinings(near: readonly Token[]): Advice[] {
  return near.slice(1).flatMap((second, index) => {
    const first = near[index];
    const joined = first.text + second.text;
    const pair = { start: first.start, end: second.end, text: `${first.text} ${second.text}` };
    return /\d \d/.test(pair.text) ? [] : (meantAs(pair, joined) ?? []);
  });
}

/** For a word that was corrected to another, as `dup` is to `duo`, and `in` to `I'm`. */
function respellings(word: Token, { instructions }: Language): Advice[] {
  const typed = word.text.replace(/['’]/g, '');
  const known = new Set(
    instructions.flatMap(({ spellings }) => spellings.flatMap((one) => one.match(/[a-z]{2,}/gi) ?? [])),
  );
  return [...known].flatMap(
    (one) => meantAs(word, /^\p{L}+$/u.test(typed) ? likeliestWord(typed, [one]) : undefined) ?? [],
  );
}

/**
 * Advice for a syntax error that a phone's keyboard may have caused. It is given only where it leaves no error in that
 * row, and the language's own advice goes first if that does too.
 */
export function phoneAdvice(language: Language, source: string, problem: Problem): Advice | undefined {
  const { span } = problem;
  const rows = source.length <= MAX_SOURCE && !language.verbatim ? splitRows(source) : [];
  const row = span && rows.find(({ start, end }) => start <= span.start && span.start < end);
  if (!span || !row) return undefined;
  const words = splitWords(row);
  const at = words.findIndex(({ end }) => span.start < end);
  const mendsRow = (fix: Fix | undefined): boolean => {
    if (!fix) return false;
    const changed = applyEdits(source, fix.edits);
    const parsed = attempt(() => language.parse(changed));
    const rowEnd = applyEdits(
      source.slice(0, row.end),
      fix.edits.filter(({ start }) => start < row.end),
    ).length;
    return parsed.ok || (parsed.problem.span?.start ?? 0) > rowEnd;
  };
  const guesses = [
    ...(row.text.search(STRAY_STOP) >= 0 ? withoutStops(rows) : []),
    { hint: problem.hint, fix: problem.fix },
    ...joinings(words.slice(Math.max(0, at - 1), at + 3)),
    ...respellings(words[at], language),
  ];
  return guesses.slice(0, MAX_GUESSES).find(({ fix }) => mendsRow(fix));
}

/** For a line of conversation among the code, as Edit brings back from a message. */
export function remarkAdvice(source: string, { span }: Problem): Advice | undefined {
  const rows = source.length <= MAX_SOURCE ? splitRows(source) : [];
  const row = span && rows.find(({ start, end }) => start <= span.start && span.start < end);
  if (!row || rows.length < 2 || !isTalk(row.text)) return undefined;
  return { fix: inserting(`make ${quoted(row.text)} a comment`, row.start, '# ') };
}
