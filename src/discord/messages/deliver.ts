import { type APIMessage, DiscordAPIError, RateLimitError, type REST, RESTJSONErrorCodes } from 'discord.js';
import { within } from '../../common/within.js';
import { hasCode, isRefusedContent } from './api-errors.js';
import { type Courier, MAX_DELIVERY_MS, MAX_SMALL_BYTES } from './courier.js';
import { filesThatFit, limitsAfter, type Payload, toPayload, type UploadLimits } from './payload.js';
import { bytesIn, isPicture, type Reply, type ReplyFile } from './reply.js';
import { withTimeLimit } from './time-limit.js';
import type { UploadLane } from './upload-lane.js';
import type { Write } from './writes.js';

const MIB = 1024 * 1024;

export type MessageRequest = Payload & { readonly signal?: AbortSignal };

/** Where a reply goes, and the requests that put it there. */
export interface Destination {
  readonly mode: 'send' | 'edit';
  readonly uploads: UploadLimits;
  /** The message to be edited, if people can see it already. */
  readonly messageId?: string;
  /** When the reply was asked for, if not just now. */
  readonly askedAt?: number;
  /** The latest time to wait for files until, if the text has a deadline, as an interaction's first answer has. */
  readonly textBy?: number;
  /** Whether a request that is made twice makes two messages. */
  readonly canDouble?: boolean;
  /** Sends the reply. With `needsMessage` it must return the message, even where Discord does so only if asked. */
  send(request: MessageRequest, needsMessage: boolean): Promise<APIMessage | undefined>;
  /** Edits the message that `send` made. */
  amend(rest: REST, request: MessageRequest, messageId: string | undefined): Promise<unknown>;
  /** Is called in place of `send`, for a reply that a newer one has overtaken. */
  skip?(): Promise<void>;
}

export interface Delivered {
  readonly message?: APIMessage;
  /** Resolves once the files are there, or the message says they are missing. False means a new try may help. */
  readonly complete: Promise<boolean>;
}

/**
 * Delivers a reply, and resolves once its text and buttons are there. Files go in the same request if that is quick.
 * Otherwise the text goes ahead with a note, and an edit brings the files or says that they are missing.
 */
export async function deliver(courier: Courier, reply: Reply, to: Destination): Promise<Delivered> {
  const write = courier.writes.begin(reply, to.messageId);
  const end = (): void => courier.writes.end(write);
  try {
    const { message, complete } = await new Delivery(courier, write, to).start();
    const ended = complete.finally(end);
    courier.track(ended.then(() => undefined));
    return { message, complete: ended.catch(() => false) };
  } catch (error) {
    end();
    throw error;
  }
}

class Delivery {
  private readonly reply: Reply;
  private readonly giveUpAt: number;
  private uploads: UploadLimits;

  constructor(
    private readonly courier: Courier,
    private readonly write: Write,
    private readonly to: Destination,
  ) {
    this.reply = write.reply;
    this.uploads = to.uploads;
    this.giveUpAt = (to.askedAt ?? Date.now()) + MAX_DELIVERY_MS;
  }

  async start(): Promise<Delivered> {
    const { courier, write, to, reply } = this;
    const textBy = Math.min(Date.now() + courier.timing.quickUploadMs, to.textBy ?? Number.POSITIVE_INFINITY);
    // Two quick taps must land in their order, so wait for the message's earlier quick try, if there is one.
    const isBrokenOff = write.quickTry && ((await within(textBy - Date.now(), write.quickTry)) ?? true);
    const mayBeUndone = isBrokenOff || write.mayLandLate;
    write.mayLandLate = mayBeUndone;
    const done = (message: APIMessage | undefined): Delivered => ({
      message,
      complete: mayBeUndone ? this.amendLater(true) : Promise.resolve(true),
    });

    if (!write.outdated.aborted && this.isWorthTryingTogether(textBy)) {
      const trying = this.tryTogether(textBy);
      write.quickTry = trying.then(
        (result) => result === 'broken off',
        () => false,
      );
      const result = await trying;
      if (typeof result === 'object') return done(result.message);
    }
    if (write.outdated.aborted) {
      await to.skip?.();
      return { complete: Promise.resolve(true) };
    }
    if (!reply.comingPicture && filesThatFit(reply, this.uploads).length === 0) return done(await this.send(reply));

    const note = `${this.subject()} still uploading…`;
    const message = await this.send(withoutFiles(reply), note);
    // Discord may answer with what the quick try made, which got through after all and has its files.
    if (message?.attachments?.length) return done(message);
    if (message) courier.writes.made(write, message.id);
    return { message, complete: this.amendLater(mayBeUndone) };
  }

  private isWorthTryingTogether(textBy: number): boolean {
    const files = filesThatFit(this.reply, this.uploads);
    if (files.length === 0 || textBy <= Date.now()) return false;
    const bytes = bytesIn(files);
    // A large upload is likely to be broken off, and Discord may still make a message of it.
    if (bytes > MAX_SMALL_BYTES && this.to.canDouble) return false;
    if (bytes > MIB && files.every(isPicture)) return false;
    const { lane, cost } = this.laneFor(files);
    return lane.hasRoomFor(cost);
  }

  private async tryTogether(textBy: number): Promise<{ message?: APIMessage } | 'refused' | 'broken off'> {
    const { lane, cost } = this.laneFor(filesThatFit(this.reply, this.uploads));
    try {
      const message = await withTimeLimit(textBy - Date.now(), [], (signal) =>
        lane.run(cost, signal, () => this.send(this.reply, undefined, signal)),
      );
      return { message };
    } catch (error) {
      if (isRefusedContent(error)) {
        this.uploads = limitsAfter(error);
        return 'refused';
      }
      if (error instanceof DiscordAPIError || error instanceof RateLimitError) throw error;
      return 'broken off';
    }
  }

  private send(reply: Reply, note?: string, signal?: AbortSignal): Promise<APIMessage | undefined> {
    const { to, uploads } = this;
    return this.courier.links.send(reply, (allowed) =>
      to.send({ ...toPayload(allowed, uploads, to.mode, note), signal }, note !== undefined),
    );
  }

  /**
   * Writes the whole reply into its message, or else the text with a note on what is missing.
   *
   * @param mayBeUndone whether an older upload was broken off. It gets time to land first, so that this edit is last.
   */
  private async amendLater(mayBeUndone: boolean): Promise<boolean> {
    const { courier, write } = this;
    const { outdated } = write;
    const isMoot = (error: unknown): boolean => outdated.aborted || hasCode(error, RESTJSONErrorCodes.UnknownMessage);
    let { reply } = this;
    try {
      await withTimeLimit(this.giveUpAt - Date.now(), [outdated, courier.closing], async (signal) => {
        if (mayBeUndone) await new Promise((resolve) => setTimeout(resolve, courier.timing.quickUploadMs));
        if (reply.comingPicture) reply = { ...reply, files: [await reply.comingPicture] };
        await this.upload(reply, signal);
      });
      return true;
    } catch (error) {
      if (isMoot(error)) return true;
      courier.log.warn({ err: error }, "A reply's files were not uploaded");
      if (!reply.comingPicture && !reply.files?.length) return true;
      const cause = reply.files?.length ? 'the upload failed or took too long' : 'I could not make it just now';
      const why = isRefusedContent(error) ? limitsAfter(error).refusal : cause;
      await this.amend(withoutFiles(reply), outdated, `${this.subject()} missing: ${why}.`).catch(
        (failure: unknown) => {
          if (!isMoot(failure)) throw failure;
        },
      );
      return isRefusedContent(error);
    }
  }

  private upload(reply: Reply, givenUp: AbortSignal): Promise<unknown> {
    const files = filesThatFit(reply, this.uploads);
    const { lane, cost } = this.laneFor(files);
    const limitMs = this.courier.timing.uploadTimeoutMs * (1 + bytesIn(files) / MIB);
    // discord.js does not try again when the other side closes the connection.
    const twice = (signal: AbortSignal): Promise<unknown> =>
      this.amend(reply, signal).catch((error: unknown) => {
        if (signal.aborted || error instanceof DiscordAPIError) throw error;
        return this.amend(reply, signal);
      });
    return lane.run(cost, givenUp, () => withTimeLimit(limitMs, [givenUp], twice));
  }

  private amend(reply: Reply, signal: AbortSignal, note?: string): Promise<unknown> {
    const { courier, write, to, uploads } = this;
    write.mayLandLate = true;
    return courier.links.send(reply, (allowed) =>
      to.amend(courier.patientRest, { ...toPayload(allowed, uploads, 'edit', note), signal }, write.messageId),
    );
  }

  private laneFor(files: readonly ReplyFile[]): { lane: UploadLane; cost: number } {
    const bytes = bytesIn(files);
    const { smallUploads, largeUploads } = this.courier;
    return bytes <= MAX_SMALL_BYTES ? { lane: smallUploads, cost: bytes } : { lane: largeUploads, cost: 1 };
  }

  /** The words that start a note on the files, such as "The picture is". */
  private subject(): string {
    const { files = [] } = this.reply;
    if (files.length > 1) return 'The files are';
    return files.every(isPicture) ? 'The picture is' : 'The file is';
  }
}

/** A reply with no files. Sent as an edit, it drops the old picture too, which would not match the new text. */
function withoutFiles(reply: Reply): Reply {
  return { ...reply, files: [], keepsFiles: false };
}
