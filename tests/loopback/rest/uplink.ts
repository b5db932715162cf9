import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const PACKET_BYTES = 16_384;

/** What becomes of a request with files. It is held back, cut off, or carried out without an answer. */
export type UploadFault = 'stall' | 'cut' | 'unanswered';

/** The bot's way to Discord, which all of its requests share. */
export class Uplink {
  bitsPerSecond = Number.POSITIVE_INFINITY;
  /** How long every answer takes to come back. */
  latencyMs = 0;
  /** Of every request that arrived whole. */
  bytesCarried = 0;
  /** The uploads that are stalled. Calling one lets it go on, even if the bot has hung up since. */
  readonly stalled: (() => void)[] = [];
  readonly #faults: UploadFault[] = [];
  #freeAt = 0;

  /** The next uploads meet these faults, one each. */
  fail(...faults: UploadFault[]) {
    this.#faults.push(...faults);
  }

  takeFault(request: IncomingMessage): UploadFault | undefined {
    return request.headers['content-type']?.startsWith('multipart/') ? this.#faults.shift() : undefined;
  }

  /** Takes as long as the bytes would, packet by packet in turn with other requests. Throws if the bot hangs up. */
  async carry({ socket }: IncomingMessage, bytes: number) {
    for (let left = bytes; left > 0 && Number.isFinite(this.bitsPerSecond); left -= PACKET_BYTES) {
      // Timers are coarse, so a link that went idle within their error counts as busy since then.
      const start = Math.max(this.#freeAt, performance.now() - 2);
      this.#freeAt = start + (Math.min(left, PACKET_BYTES) * 8000) / this.bitsPerSecond;
      await sleep(Math.max(0, this.#freeAt - performance.now()));
      if (socket.destroyed) throw new Error('The bot hung up');
    }
    this.bytesCarried += bytes;
  }
}
