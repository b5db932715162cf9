import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type APIMessage, RateLimitError, REST, Routes } from 'discord.js';
import type { Settings } from '../../settings.js';
import { unlessGone } from '../messages/api-errors.js';
import { DEFAULT_UPLOAD_LIMITS, toPayload } from '../messages/payload.js';
import type { Reply } from '../messages/reply.js';
import { explainRefusal } from './refusals.js';

/** The longest rate limit that is waited out. A channel takes five posts in 5 s, so the check is bound to meet one. */
const MAX_WAIT_MS = 10_000;
const MAX_WAITS = 3;

/** Something that did not work, in words for the host. */
export class Failure extends Error {}

/** The id in a channel's id, link or mention. A link to a message in it will do too. */
export function channelIdIn(text: string): string | undefined {
  const found = /^(?:(\d{17,20})|<#(\d{17,20})>|https:\/\/[\w.]+\/channels\/[@\w]+\/(\d{17,20})(?:\/\d*)?)$/.exec(
    text.trim(),
  );
  return found?.slice(1).find(Boolean);
}

/** Sends the bot's own payloads to one channel, without the retries and fallbacks that would hide a refusal. */
export class Channel {
  /** The messages that are still to be deleted. */
  readonly posted = new Set<string>();
  /** How long the latest request took, without any wait for a rate limit. */
  lastMs = 0;
  private readonly rest: REST;

  constructor(
    readonly id: string,
    { apiUrl, token = '' }: Settings,
  ) {
    const options = { ...(apiUrl && { api: apiUrl }), retries: 0, timeout: 30_000, rejectOnRateLimit: () => true };
    this.rest = new REST(options).setToken(token.replace(/^Bot\s+/i, ''));
  }

  async post(reply: Reply, nonce = randomUUID().slice(0, 25)): Promise<APIMessage> {
    const { body, files } = toPayload(reply, DEFAULT_UPLOAD_LIMITS, 'send');
    const request = { body: { ...body, nonce, enforce_nonce: true }, files };
    const message = await this.ask<APIMessage>(
      'Posting',
      () => this.rest.post(Routes.channelMessages(this.id), request),
      reply,
    );
    this.posted.add(message.id);
    return message;
  }

  edit(id: string, reply: Reply): Promise<APIMessage> {
    const payload = toPayload(reply, DEFAULT_UPLOAD_LIMITS, 'edit');
    return this.ask('Editing', () => this.rest.patch(Routes.channelMessage(this.id, id), payload), reply);
  }

  async delete(id: string): Promise<void> {
    await this.ask('Deleting', () => unlessGone(this.rest.delete(Routes.channelMessage(this.id, id))));
    this.posted.delete(id);
  }

  /** Looks for a message in the history, as the bot does after a crash. */
  async find(id: string): Promise<APIMessage | undefined> {
    const query = new URLSearchParams({ after: String(BigInt(id) - 1n), limit: '100' });
    const page = await this.ask<APIMessage[]>('Reading', () =>
      this.rest.get(Routes.channelMessages(this.id), { query }),
    );
    return page.find((message) => message.id === id);
  }

  private async ask<T>(doing: string, request: () => Promise<unknown>, sent?: Reply): Promise<T> {
    for (let waits = 0; ; waits++) {
      const startedAt = performance.now();
      try {
        const answer = await request();
        this.lastMs = Math.round(performance.now() - startedAt);
        return answer as T;
      } catch (error) {
        if (!(error instanceof RateLimitError) || error.retryAfter > MAX_WAIT_MS || waits === MAX_WAITS)
          throw new Failure(`${doing} failed. ${explainRefusal(error, sent)}`);
        await sleep(error.retryAfter);
      }
    }
  }
}
