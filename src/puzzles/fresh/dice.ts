import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import type { Dice } from './family.js';

/** Each roll is a hash, so what a puzzle shows tells nothing about the key. */
export function seededDice(key: string): Dice {
  let counter = 0;
  const roll = (least: number, most: number): number =>
    least + (new DataView(sha256(utf8ToBytes(`${key}:${counter++}`)).buffer).getUint32(0) % (most - least + 1));
  return {
    roll,
    pick: (choices) => choices[roll(0, choices.length - 1)],
    shuffled(items) {
      const left = [...items];
      return items.map(() => left.splice(roll(0, left.length - 1), 1)[0]);
    },
  };
}
