import type { Reply } from './reply.js';

/** One reply on its way into one message. */
export class Write {
  private readonly controller = new AbortController();
  /** Aborted once a newer reply is meant for the same message, or the message is being deleted. */
  readonly outdated: AbortSignal = this.controller.signal;
  /** The message's latest *quick try*: a request with text and files together. Gives true if it was broken off. */
  quickTry: Promise<boolean> | undefined;
  /** True once an upload to this message has begun. Discord may carry one out even after it was broken off. */
  mayLandLate = false;

  constructor(
    readonly reply: Reply,
    public messageId: string | undefined,
  ) {}

  outdate(): void {
    this.controller.abort();
  }
}

/** The newest unfinished write to each message, so that a slow upload cannot undo what came after it. */
export class Writes {
  private readonly newest = new Map<string, Write>();

  /** @param messageId undefined for a message that is yet to be made */
  begin(reply: Reply, messageId: string | undefined): Write {
    if (messageId === undefined) return new Write(reply, messageId);
    const previous = this.outdate(messageId);
    // Files that are to be kept, but have not arrived yet, become this write's to send.
    const owed = reply.keepsFiles && previous?.reply;
    const write = new Write(owed ? { ...reply, files: owed.files, keepsFiles: owed.keepsFiles } : reply, messageId);
    write.quickTry = previous?.quickTry;
    write.mayLandLate = previous?.mayLandLate ?? false;
    this.newest.set(messageId, write);
    return write;
  }

  /** Notes the id of the message that a write has made. Any write already under that id is newer, and wins. */
  made(write: Write, messageId: string): void {
    if (write.messageId !== undefined) return;
    write.messageId = messageId;
    if (this.newest.has(messageId)) write.outdate();
    else this.newest.set(messageId, write);
  }

  end(write: Write): void {
    const { messageId = '' } = write;
    if (this.newest.get(messageId) === write) this.newest.delete(messageId);
  }

  outdate(messageId: string): Write | undefined {
    const write = this.newest.get(messageId);
    write?.outdate();
    return write;
  }
}
