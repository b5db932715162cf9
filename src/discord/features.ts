import { challenges } from './challenges/index.js';
import { contests } from './contests/index.js';
import type { Feature } from './interactions/handlers.js';
import { learning } from './learning/index.js';
import { liveCheck } from './live-check/index.js';
import { mentions } from './mentions/index.js';
import { privacy } from './privacy/index.js';
import { programs } from './programs/index.js';
import { puzzles } from './puzzles/index.js';

/** In the order in which `/help` lists their commands. */
export const FEATURES: readonly Feature[] = [
  learning(() => FEATURES),
  programs,
  mentions,
  puzzles,
  challenges,
  contests,
  privacy,
  liveCheck,
];
