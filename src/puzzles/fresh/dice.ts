import { seededPick } from '../draw.js';
import type { Dice } from './family.js';

/** Each roll is a hash, so what a puzzle shows tells nothing about the key. */
export function seededDice(key: string): Dice {
  const roll = seededPick(key);
  return {
    roll,
    pick: (choices) => choices[roll(0, choices.length - 1)],
    shuffled(items) {
      const left = [...items];
      return items.map(() => left.splice(roll(0, left.length - 1), 1)[0]);
    },
  };
}
