import type { Family } from '../family.js';
import { CHOICES } from './choices.js';
import { DIVISION } from './division.js';
import { LETTER_SUMS } from './letter-sums.js';
import { LETTER_TESTS } from './letter-tests.js';
import { LISTS } from './lists.js';
import { LOOPS } from './loops.js';
import { SEARCHES } from './searches.js';
import { SPELLING } from './spelling.js';
import { SUMS } from './sums.js';
import { TEXT } from './text.js';

export const FAMILIES: readonly Family[] = [
  ...SUMS,
  ...DIVISION,
  ...CHOICES,
  ...LOOPS,
  ...LISTS,
  ...SEARCHES,
  ...TEXT,
  ...SPELLING,
  ...LETTER_SUMS,
  ...LETTER_TESTS,
];
