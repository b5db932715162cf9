import { toPng } from '../render/picture/paint.js';
import { layOutScoreboard, type Scoreboard } from '../render/picture/scoreboard.js';

export function scoreboard(board: Scoreboard): Uint8Array | undefined {
  return toPng(layOutScoreboard(board));
}
