import type { Logger } from 'pino';
import { reject } from '../../common/problem.js';
import type { Timing } from '../../common/timing.js';
import { counted } from '../../common/words.js';
import type { Part } from '../../formats/request.js';
import { decodeFile } from '../../intake/encoding.js';
import { maxPartBytes } from '../../jobs/limits.js';
import type { Metrics } from '../../monitoring.js';
import type { Allowance } from '../../sandbox/allowance.js';
import { restarting } from '../../sandbox/errors.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import type { Settings } from '../../settings.js';
import type { Database } from '../../store/schema.js';
import type { Scrubber } from '../../store/scrubber.js';
import { downloadFile, type Upload } from '../messages/download.js';
import { DEFAULT_UPLOAD_LIMITS, type UploadLimits } from '../messages/payload.js';

/** What lives as long as the bot. */
export interface Services {
  readonly settings: Settings;
  readonly timing: Timing;
  readonly log: Logger;
  readonly db: Database;
  /** Gets deleted text out of the database's files. Only a SQLite file has one. */
  readonly scrubber?: Scrubber;
  readonly sandbox: Sandbox;
  readonly allowance: Allowance;
  readonly metrics: Metrics;
  /** Aborted once the bot is shutting down. */
  readonly stopping: AbortSignal;
}

/** The services as one person's one request may use them. */
export interface Context extends Services {
  readonly userId: string;
  readonly isPrivate: boolean;
  readonly uploads: UploadLimits;
  /** When the request arrived. All its checks go by this one moment, however long it takes. */
  readonly arrivedAt: number;
  /** Charges the request to the user's allowance, once however often it is called. */
  admit(): void;
  readonly job: RunJob;
  download(upload: Upload): Promise<Part>;
  downloadBytes(upload: Upload, maxBytes: number): Promise<Uint8Array>;
  /** A slow command may say here how far it has got. That is shown until its answer is there. */
  readonly progress: { text?: string };
  /** What the person picked, where the request had to ask them. */
  readonly choice?: string;
}

export function createContext(
  services: Services,
  userId: string,
  isPrivate: boolean,
  uploads = DEFAULT_UPLOAD_LIMITS,
  arrivedAt = Date.now(),
): Context {
  const { allowance, sandbox, settings, timing } = services;
  let admitted = false;
  const isTooLate = services.stopping.aborted;
  const admit = (): void => {
    if (isTooLate) throw restarting();
    const waitMs = admitted ? 0 : allowance.take(userId);
    if (waitMs > 0) {
      const wait = counted(Math.ceil(waitMs / 1000), 'second');
      reject('too-fast', `That is more runs than I take from one person at once. Try again in ${wait}.`);
    }
    admitted = true;
  };
  const downloadBytes: Context['downloadBytes'] = async (upload, maxBytes) => {
    admit();
    return downloadFile(upload, { apiUrl: settings.apiUrl, maxBytes, timeoutMs: timing.downloadTimeoutMs });
  };
  return {
    ...services,
    userId,
    isPrivate,
    uploads,
    arrivedAt,
    admit,
    progress: {},
    job(name, input) {
      admit();
      return sandbox.run(userId, name, input);
    },
    downloadBytes,
    async download(upload) {
      const { name } = upload;
      return { name, text: decodeFile(await downloadBytes(upload, maxPartBytes(settings.limits)), name) };
    },
  };
}
