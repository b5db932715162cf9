import { createRequire } from 'node:module';
import { reject } from '../common/problem.js';
import { withoutControls } from '../common/words.js';

/** Maps each character to the one that Unicode's table of confusables says it looks like. */
const unhomoglyph = createRequire(import.meta.url)('unhomoglyph') as (text: string) => string;

/** One line of text. Joiners stay, for emoji and some scripts. Accents with no letter, or over four on one, go. */
export function oneLine(typed: string): string {
  return typed
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/(?!\u200d)[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(/(?<=^| |\p{M}{4})\p{M}+/gu, '')
    .trim();
}

export function cleanName(typed: string, what: string, maxLength: number): string {
  const name = oneLine(typed);
  if (!/\P{M}/u.test(nameKey(name)) || name.length > maxLength)
    reject('bad-name', `A ${what}'s name needs 1 to ${maxLength} visible characters.`);
  return name;
}

function visible(name: string): string {
  return name.normalize('NFKC').replace(/[\s\p{Cc}\u2800\p{Default_Ignorable_Code_Point}]/gu, '');
}

/** What a team is found by: the same whatever the case and the spacing. */
export function nameKey(name: string): string {
  return visible(name).toLowerCase();
}

function skeleton(text: string): string {
  return unhomoglyph(text.normalize('NFD')).normalize('NFD');
}

/** Whether two names could be confused. Both cases are tried: `I` looks like `l`, but `i` does not. */
export function lookAlike(one: string, other: string): boolean {
  const forms = [
    (name: string) => skeleton(nameKey(name)),
    (name: string) => skeleton(skeleton(visible(name)).toLowerCase()),
  ];
  return forms.some((form) => form(one) === form(other));
}

export function cleanText(typed: string): string {
  return withoutControls(typed).trim() || reject('empty-text', 'There is no text in that.');
}
