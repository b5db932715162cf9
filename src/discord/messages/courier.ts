import { setMaxListeners } from 'node:events';
import { type Client, REST } from 'discord.js';
import type { Logger } from 'pino';
import type { Timing } from '../../common/timing.js';
import { RefusedLinks } from './refused-links.js';
import { UploadLane } from './upload-lane.js';
import { Writes } from './writes.js';

/** Files up to this size, in one message, are small: about a tenth of a second at 20 Mbit/s. */
export const MAX_SMALL_BYTES = 300_000;
/** The time limit on a delivery: an interaction token's 15 minutes, less one to say that an upload failed. */
export const MAX_DELIVERY_MS = 14 * 60_000;

/** What all of one bot's messages share on their way to Discord. */
export interface Courier {
  readonly log: Logger;
  readonly timing: Timing;
  /** A client for uploads. The usual one gives up after 15 s, and makes a channel's other edits wait behind one. */
  readonly patientRest: REST;
  /** Limits how many bytes of small uploads are under way at once. */
  readonly smallUploads: UploadLane;
  /** Limits how many large uploads are under way. They queue apart, so an export does not hold up the debugger. */
  readonly largeUploads: UploadLane;
  readonly links: RefusedLinks;
  readonly writes: Writes;
  /** Aborted when a bot that is shutting down has no more time for uploads. */
  readonly closing: AbortSignal;
  /** Has the bot wait for this work when it stops. */
  track(work: Promise<void>): void;
}

const couriers = new WeakMap<Client, Courier>();

export function openCourier(
  client: Client,
  { log, timing, stopping }: Pick<Courier, 'log' | 'timing'> & { readonly stopping: AbortSignal },
  token: string,
  track: Courier['track'],
): void {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  stopping.addEventListener('abort', () => setTimeout(() => closing.abort(), timing.stopGraceMs).unref());
  const patientRest = new REST({ ...client.rest.options, timeout: MAX_DELIVERY_MS, rejectOnRateLimit: null });
  couriers.set(client, {
    log,
    timing,
    patientRest: patientRest.setToken(token.replace(/^Bot\s+/i, '')),
    smallUploads: new UploadLane(2_000_000),
    largeUploads: new UploadLane(2),
    links: new RefusedLinks(log),
    writes: new Writes(),
    closing: closing.signal,
    track,
  });
}

export function courierOf(client: Client): Courier {
  const courier = couriers.get(client);
  if (!courier) throw new Error('The client has no courier');
  return courier;
}
