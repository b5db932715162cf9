import { reject } from '../common/problem.js';

/** One line of visible text. Joiners stay, because emoji and some scripts need them. */
export function cleanName(typed: string, what: string, maxLength: number): string {
  const name = typed
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/(?!\u200d)[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .trim();
  if (nameKey(name) === '' || name.length > maxLength)
    reject('bad-name', `A ${what}'s name needs 1 to ${maxLength} visible characters.`);
  return name;
}

/** Equal for names that look the same. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cc}\u2800\p{Default_Ignorable_Code_Point}]/gu, '');
}
