import { toPng } from '../render/picture/paint.js';
import { layOutTradeOffs, type TradeOffs } from '../render/picture/trade-offs.js';

export function tradeOffs(chart: TradeOffs): Uint8Array | undefined {
  return toPng(layOutTradeOffs(chart));
}
