import { listed } from '../common/words.js';
import { INPUT_WORDS } from './input-lines.js';
import { replace, type Tracked } from './tracked.js';

/** What a keyboard puts in place of the commands that were typed. */
const TYPED: Readonly<Record<string, string>> = {
  '—': '--',
  '–': '--',
  '―': '--',
  '…': '...',
  '«': '<<',
  '»': '>>',
  '→': '->',
  '←': '<-',
  '−': '-',
  '➖': '-',
  '➕': '+',
};
const SUBSTITUTE = `[${Object.keys(TYPED).join('')}]`;
const CHANGED = new RegExp(`${SUBSTITUTE}(?!\u200b)`, 'g');

/** What the intake could take for a fence, a keyboard's doing, a mention or an `input:` line. */
const MISREADABLE = String.raw`\x60|${SUBSTITUTE}|<(?=\u200b*@)|(?:${INPUT_WORDS})(?=\u200b*[*_ ]*[:=])`;

/** For the code blocks that we write: a zero-width space after each misreadable piece keeps the intake off it. */
export function withEscapes(text: string): string {
  return text.replace(new RegExp(MISREADABLE, 'gi'), '$&\u200b');
}

export function withoutEscapes(text: Tracked): Tracked {
  return text.text.includes('\u200b') ? replace(text, new RegExp(`(?<=${MISREADABLE})\u200b`, 'gi'), '') : text;
}

/** The offsets of the changed characters that stand among commands, as opposed to in prose. */
function offsetsInCode(line: string, commands: string): number[] {
  const countIn = (text: string): number => [...text].filter((character) => commands.includes(character)).length;
  const wordsFrom = line.search(/[\p{L}\d]/u);
  // A long row of dashes with no command in it is a dividing line, not code.
  if (wordsFrom < 0 && countIn(line) === 0 && line.trim().length > 3) return [];
  const runs = line.matchAll(new RegExp(`(?:[${commands.replace(/./g, '\\$&')}]|${CHANGED.source})+`, 'g'));
  return [...runs].flatMap(({ 0: run, index }) => {
    const isBeforeWords = index + run.length < wordsFrom;
    const isCode = wordsFrom < 0 || countIn(run) >= (isBeforeWords ? 1 : 3);
    return isCode ? [...run.matchAll(CHANGED)].map((match) => index + match.index) : [];
  });
}

/** Undoes what a phone most likely did to commands, and says so. */
export function undoTypingInCode(body: Tracked, commands: string): { body: Tracked; note?: string } {
  if (body.text.search(CHANGED) < 0) return { body };
  const offsets = new Set(
    [...body.text.matchAll(/.+/g)].flatMap(({ 0: line, index }) =>
      offsetsInCode(line, commands).map((at) => index + at),
    ),
  );
  const readings = [...new Set([...offsets].map((offset) => body.text[offset]))].map(
    (one) => `${one} as ${TYPED[one]}`,
  );
  return {
    body: replace(body, CHANGED, (character, offset) => (offsets.has(offset) ? TYPED[character] : character)),
    note:
      offsets.size > 0
        ? `Read ${listed(readings)} because keyboards change those. A file is never repaired.`
        : undefined,
  };
}
