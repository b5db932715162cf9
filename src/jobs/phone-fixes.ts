import { type Advice, attempt, type Problem } from '../common/problem.js';
import { likeliestWord, quoted } from '../common/words.js';
import { isTalk } from '../intake/chatter.js';
import type { Language } from '../machines/contract.js';
import { applyEdits, inserting, meantAs } from '../machines/fixes.js';
import { splitRows, splitWords, type Token } from '../machines/source.js';

/** Each guess is tried by parsing the program again, so a long one, which nobody types on a phone, gets none. */
const MAX_SOURCE = 8000;
const MAX_SPELLINGS = 6;

/** A full stop that clings to a word. One that stands alone, or after a column mark, is an empty square. */
const STRAY_STOP = /(?<=[^\s.])\.(?=\s|$)(?<!\bc\d+:\.)/gi;

/** Keywords of other programming languages. They are not respelled, as each language has its own advice for them. */
const MEANT_AS_TYPED = /^(?:if|for|do|while|loop|then|else|and|or|not|mul|div|mod|cmp)$/i;

function withoutStops(rows: readonly Token[]): Advice[] {
  const edits = rows.flatMap((row) => splitWords(row, STRAY_STOP)).map(({ start, end }) => ({ start, end, text: '' }));
  const label = edits.length === 1 ? 'take the full stop out' : `take ${edits.length} full stops out`;
  return edits.length > 0
    ? [{ hint: 'A phone types a full stop for two spaces in a row.', fix: { label, edits } }]
    : [];
}

/** Suggests joining a word that a phone has split, as `goto` into `go to`. Two numbers are never joined. */
function joinings(near: readonly Token[]): Advice[] {
  return near.slice(1).flatMap((second, index) => {
    const first = near[index];
    const joined = first.text + second.text;
    const pair = { start: first.start, end: second.end, text: `${first.text} ${second.text}` };
    return /\d \d/.test(pair.text) ? [] : (meantAs(pair, joined) ?? []);
  });
}

/** Suggests the instruction that a phone has corrected to another word, as `dup` to `duo`, or `in` to `I'm`. */
function respellings(word: Token, { instructions }: Language): Advice[] {
  const typed = word.text.replace(/['’]/g, '');
  if (!/^\p{L}+$/u.test(typed) || MEANT_AS_TYPED.test(typed)) return [];
  const names = instructions.map(({ spellings }) => spellings.join(' ').match(/[a-z]{2,}/gi) ?? []);
  // An instruction's usual name is likelier than any other that it has.
  const known = new Set([...names.flatMap((all) => all.slice(0, 1)), ...names.flat()]);
  return [...known].flatMap((one) => meantAs(word, likeliestWord(typed, [one])) ?? []);
}

/** The row that an error is in. A long program gives none. */
function rowOf(source: string, { span }: Problem): Token | undefined {
  if (!span || source.length > MAX_SOURCE) return undefined;
  return splitRows(source).find(({ start, end }) => start <= span.start && span.start < end);
}

/**
 * Advice for a syntax error that a phone's keyboard may have caused. The first guess that leaves no error in the row is
 * taken, and the language's own fix is among the guesses. Failing that, a word is mended even if other errors stay.
 */
export function phoneAdvice(language: Language, source: string, problem: Problem): Advice | undefined {
  const row = language.verbatim ? undefined : rowOf(source, problem);
  if (!row) return undefined;
  const words = splitWords(row);
  const at = words.findIndex(({ end }) => (problem.span?.start ?? 0) < end);
  /** Whether the fixed program has no error up to `end`, which is an offset in the source before the fix. */
  const mendsUpTo = (end: number, { fix }: Advice): boolean => {
    if (!fix) return false;
    const parsed = attempt(() => language.parse(applyEdits(source, fix.edits)));
    const before = fix.edits.filter(({ start }) => start < end);
    return parsed.ok || (parsed.problem.span?.start ?? 0) > applyEdits(source.slice(0, end), before).length;
  };
  const stops = row.text.search(STRAY_STOP) >= 0 ? withoutStops(splitRows(source)) : [];
  const spellings = respellings(words[at], language).slice(0, MAX_SPELLINGS);
  const own = { hint: problem.hint, fix: problem.fix };
  const guesses = [...stops, own, ...joinings(words.slice(Math.max(0, at - 1), at + 3)), ...spellings];
  return (
    guesses.find((guess) => mendsUpTo(row.end, guess)) ??
    [...stops, own, ...spellings].find((guess) => mendsUpTo(words[at].end, guess))
  );
}

/** Offers to make a comment of a line of conversation, which the Edit form can bring back from a message. */
export function remarkAdvice(source: string, problem: Problem): Advice | undefined {
  const row = rowOf(source, problem);
  if (!row || row.text === source.trim() || !isTalk(row.text)) return undefined;
  return { fix: inserting(`make ${quoted(row.text)} a comment`, row.start, '# ') };
}
