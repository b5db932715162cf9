import type { Family } from '../family.js';
import { SPELLING } from './spelling.js';
import { SUMS } from './sums.js';

export const FAMILIES: readonly Family[] = [...SUMS, ...SPELLING];
