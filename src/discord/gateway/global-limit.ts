import { DefaultRestOptions, type RESTOptions } from 'discord.js';
import PQueue from 'p-queue';
import type { Settings } from '../../settings.js';

/** Discord's global rate limit for one bot, summed over all its processes. */
const REQUESTS_PER_SECOND = 50;
/** A little over a second, as a timer may fire a millisecond early. */
const HELD_MS = 1005;

/**
 * Options that hold every REST client which shares them to Discord's global rate limit. discord.js would count for each
 * client apart, in fixed seconds that let 100 requests through back to back, and would hold up answers to interactions,
 * which the limit leaves out.
 */
export function withinGlobalLimit(shards: Settings['shards']): Partial<RESTOptions> {
  const share = shards ? shards.ids.length / shards.count : 1;
  const perSecond = Math.max(1, Math.floor(REQUESTS_PER_SECOND * share));
  // A request keeps its place until a second after its answer, so delays on the way cannot bunch too many together.
  const places = new PQueue({ concurrency: perSecond });
  // Places are handed out evenly. Otherwise a rush would take them all, and the next request wait a whole second.
  const atOnce = Math.ceil(perSecond / 10);
  const pace = new PQueue({ intervalCap: atOnce, interval: (1000 * atOnce) / perSecond, strict: true });

  const makeRequest: RESTOptions['makeRequest'] = (url, init) => {
    const send = () => DefaultRestOptions.makeRequest(url, init);
    if (!('Authorization' in (init.headers ?? {}))) return send();
    return new Promise((resolve, reject) => {
      void places.add(async () => {
        await pace.add(send).then(resolve, reject);
        await new Promise((free) => setTimeout(free, HELD_MS).unref());
      });
    });
  };
  return { makeRequest, globalRequestsPerSecond: Number.POSITIVE_INFINITY };
}
