import { LANGUAGE_IDS } from '../../../machines/contract.js';
import type { Family } from '../family.js';
import catalogue from './catalogue.json' with { type: 'json' };
import { compose } from './compose.js';
import { ideaNamed } from './idea.js';

/** Most tries succeed, as the catalogue has no idea for which they do not. */
const MOST_TRIES = 30;

/** A short id, as an idea's name is too long for a puzzle's. It is the name's FNV-1a hash. */
function idOf(name: string): string {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return `mix-${(hash >>> 0).toString(36)}`;
}

/**
 * @param rating a digit for the difficulty in each language, in the order of `LANGUAGE_IDS`, or `-` where the idea is
 *   not dealt in it. Then `?` if it can be a mystery. So `12-1-?` is easy in Runes and Azimuth, and harder in Kreslo.
 */
function familyOf(name: string, rating: string): Family & { readonly name: string } {
  const rated = LANGUAGE_IDS.map((language, index) => [language, Number(rating[index])] as const);
  return {
    name,
    id: idOf(name),
    difficulty: Object.fromEntries(rated.filter(([, difficulty]) => difficulty > 0)),
    isGuessable: rating.endsWith('?'),
    make(dice, purpose) {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const composed = compose(ideaNamed(name), dice, purpose);
        if (composed) return composed.variant;
      }
      return undefined;
    },
  };
}

/** A family for each idea in the catalogue, which `npm run catalogue` writes. */
export const COMPOSED = Object.entries(catalogue).map(([name, rating]) => familyOf(name, rating));
