import { toPng } from '../render/picture/paint.js';
import { layOutScoreboard, type Scoreboard } from '../render/picture/scoreboard.js';

export function scoreboard(board: Scoreboard): Uint8Array {
  return toPng(layOutScoreboard(board));
}
