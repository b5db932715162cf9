/** 1234567 → `1,234,567`, without the start-up cost of Intl. */
export function grouped(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

export function listed(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Ends a text with a full stop, unless it has a mark of its own, as the title “Any luggage?” does. */
export function withFullStop(text: string): string {
  return /[.?!…:]$/.test(text) ? text : `${text}.`;
}

let segmenter: Intl.Segmenter | undefined;

/** The segmenter is made on first use, as Intl is slow to start. */
function segmentsOf(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter('en');
  return segmenter.segment(text);
}

/** What people see as characters: a flag, a family or a letter with its accents is one. */
export function charactersOf(text: string): string[] {
  return Array.from(segmentsOf(text), ({ segment }) => segment);
}

/** No emoji has more UTF-16 units than this. A longer character, such as a pile of accents, may be cut in two. */
const LONGEST_CHARACTER = 32;

/** Cuts text to `limit` UTF-16 units, the ellipsis included, never inside what people see as one character. */
export function shortened(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const end = Math.max(0, limit - 1);
  const mayJoin = /[\u0300-\uffff]/.test(text.slice(Math.max(0, end - 1), end + 1));
  const start = mayJoin ? (segmentsOf(text.slice(0, end + 2)).containing(end)?.index ?? end) : end;
  return `${text.slice(0, end - start > LONGEST_CHARACTER ? end : start).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Quotes a piece of a user's text. Characters that cannot be seen are named by their code point. */
export function quoted(text: string): string {
  return quotedWithin(text, 24);
}

export function quotedWithin(text: string, limit: number): string {
  const visible = shortened(text, limit).replace(/[\p{C}\p{Default_Ignorable_Code_Point}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `<U+${code.padStart(4, '0')}>`;
  });
  return `“${visible}”`;
}

/** The first candidate that is one slip from `word`: a letter wrong, added or missing, or two neighbours swapped. */
export function nearestWord(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  return candidates.find((candidate) => candidate.length > 2 && oneSlipApart(typed, candidate.toLowerCase()));
}

/** A looser {@link nearestWord}, for suggestions only: it also allows two slips in a long word, or part of a word. */
export function likeliestWord(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const withoutOne = (text: string): string[] => [...text].map((_, at) => text.slice(0, at) + text.slice(at + 1));
  const twoSlipsApart = (other: string): boolean =>
    withoutOne(typed).some((short) => [other, ...withoutOne(other)].some((one) => oneSlipApart(short, one))) ||
    withoutOne(other).some((short) => oneSlipApart(typed, short));
  const tests = [
    (other: string) => other.length > 2 && oneSlipApart(typed, other),
    (other: string) => typed.length > 1 && other.length === 2 && oneSlipApart(typed, other),
    (other: string) => typed.length > 2 && other.startsWith(typed),
    (other: string) => typed.length > 3 && other.length > 3 && (other.includes(typed) || typed.includes(other)),
    (other: string) => Math.min(typed.length, other.length) > 5 && typed.length < 40 && twoSlipsApart(other),
  ];
  return tests.map((test) => candidates.find((candidate) => test(candidate.toLowerCase()))).find(Boolean);
}

export function didYouMean(word: string, candidates: readonly string[]): string | undefined {
  const meant = likeliestWord(word, candidates);
  return meant && `Did you mean ${meant}?`;
}

export function idsOf(items: readonly { readonly id: string }[]): string[] {
  return items.map(({ id }) => id);
}

function oneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return a !== b && (restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1) || swapped);
}

/** As many items as fit in about `room`, and a count of the rest. */
export function fitting(items: readonly string[], separator: string, room: number): string {
  let shown = items.length;
  while (shown > 1 && items.slice(0, shown).join(separator).length > room) shown--;
  return items.slice(0, shown).join(separator) + (shown < items.length ? ` (${items.length - shown} more)` : '');
}

/** Drops control characters, which could move a terminal's cursor, or reorder or hide the words around them. */
export function withoutControls(text: string, replacement = ''): string {
  return text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, replacement);
}
