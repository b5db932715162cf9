import { createRequire } from 'node:module';
import { reject } from '../common/problem.js';
import { charactersOf, withoutControls } from '../common/words.js';

/** Maps each character to the one that Unicode's table of confusables says it looks like. */
const unhomoglyph = createRequire(import.meta.url)('unhomoglyph') as (text: string) => string;

/**
 * The most code points in a name, which is what Discord counts. One emoji may take ten, and a team's name has to fit
 * the value of a suggestion.
 */
export const MAX_NAME_POINTS = 100;

/** The flags of England, Scotland and Wales, which are spelled in tag characters that are otherwise invisible. */
const TAGGED_FLAG = /\u{1f3f4}\u{e0067}\u{e0062}[\u{e0061}-\u{e007a}]{3}\u{e007f}/u;
const UNWANTED = new RegExp(`(${TAGGED_FLAG.source})|(?![\\u200c\\u200d])[\\p{Cc}\\p{Cf}\\p{Cs}]`, 'gu');
const UNSEEN = new RegExp(`(${TAGGED_FLAG.source})|[\\s\\p{Cc}\\u2800\\p{Default_Ignorable_Code_Point}]`, 'gu');

/** One line of text. Joiners stay, for emoji and some scripts. Accents with no letter, or over four on one, go. */
export function oneLine(typed: string): string {
  return typed
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(UNWANTED, '$1')
    .replace(/(?<=^| |\p{M}{4})\p{M}+/gu, '')
    .trim();
}

/** @param maxLength in characters as people count them */
export function cleanName(typed: string, what: string, maxLength: number): string {
  const name = oneLine(typed);
  if (!/\P{M}/u.test(nameKey(name)) || charactersOf(name).length > maxLength)
    reject('bad-name', `A ${what}'s name needs 1 to ${maxLength} visible characters.`);
  if ([...name].length > MAX_NAME_POINTS) {
    reject('bad-name', `That name is too long for Discord, which counts some emoji and letters as several.`, {
      hint: 'Leave a few of them out.',
    });
  }
  return name;
}

/** Cuts a name to `maxLength` characters as people count them, the ellipsis included. */
export function shortName(name: string, maxLength: number): string {
  const characters = charactersOf(name);
  return characters.length <= maxLength ? name : `${characters.slice(0, maxLength - 1).join('')}…`;
}

function visible(name: string): string {
  return name.normalize('NFKC').replace(UNSEEN, '$1');
}

/** What a team is found by: the same whatever the case and the spacing. */
export function nameKey(name: string): string {
  return visible(name).toLowerCase();
}

function skeleton(text: string): string {
  return unhomoglyph(text.normalize('NFD')).normalize('NFD');
}

/** The shapes, in lower case. `I`, `l` and `1` are one shape, which `L` must not join. */
function byShape(name: string): string {
  return skeleton(name)
    .replaceAll('rn', 'm')
    .replace(/[^L]+/g, (run) => run.toLowerCase());
}

/** The Latin letters that are meant, in lower case. Here `L` is `l`, and what looks like a capital `I` is `i`. */
function bySpelling(name: string): string {
  const latin = (run: string, small?: string): string => (small ? skeleton(run) : skeleton(run).replaceAll('l', 'I'));
  return name
    .normalize('NFD')
    .replace(/([^\P{Ll}a-z]+)|[^\p{Ll}A-Z1|]+/gu, latin)
    .toLowerCase();
}

/** Whether two names could be confused. That does not chain: `I` is like `l`, and `l` like `L`, but `I` is not like `L`. */
export function lookAlike(one: string, other: string): boolean {
  const [a, b] = [visible(one), visible(other)];
  return a.toLowerCase() === b.toLowerCase() || byShape(a) === byShape(b) || bySpelling(a) === bySpelling(b);
}

export function cleanText(typed: string): string {
  const text = withoutControls(typed).trim();
  return visible(text) ? text : reject('empty-text', 'There is no text in that.');
}
