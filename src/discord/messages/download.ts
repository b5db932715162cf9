import { ProblemError, reject } from '../../common/problem.js';
import { grouped, quoted } from '../../common/words.js';
import { rejectNotText } from '../../intake/encoding.js';

export interface Upload {
  readonly name: string;
  readonly url: string;
  readonly size: number;
  readonly contentType: string | null;
}

interface Rules {
  readonly apiUrl: string | undefined;
  readonly maxBytes: number;
  readonly timeoutMs: number;
}

const CDN_ORIGINS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];

export function isDownloadable(url: string, apiUrl: string | undefined): boolean {
  if (!URL.canParse(url)) return false;
  const { origin } = new URL(url);
  return CDN_ORIGINS.includes(origin) || (apiUrl !== undefined && origin === new URL(apiUrl).origin);
}

/** What kind of media an upload is, going by its declared type. Undefined if it may be text. */
function mediaKind({ contentType }: Upload): string | undefined {
  const kinds: Record<string, string> = { image: 'an image', video: 'a video', audio: 'a sound' };
  return Object.entries(kinds).find(([type]) => contentType?.startsWith(`${type}/`))?.[1];
}

/** @throws {ProblemError} that says why the file cannot be read. */
export async function downloadFile(upload: Upload, { apiUrl, maxBytes, timeoutMs }: Rules): Promise<Uint8Array> {
  const { name } = upload;
  const media = mediaKind(upload);
  if (media) rejectNotText(name, media);
  if (upload.size > maxBytes) rejectTooLarge(name, maxBytes);
  if (!isDownloadable(upload.url, apiUrl)) reject('foreign-file', `I only read files that were uploaded to Discord.`);
  try {
    return await fetchBytes(upload, maxBytes, timeoutMs);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const timedOut = error instanceof Error && error.name === 'TimeoutError';
    return rejectFailed(name, timedOut ? 'it took too long' : 'the connection broke');
  }
}

async function fetchBytes({ name, url, size }: Upload, maxBytes: number, timeoutMs: number): Promise<Uint8Array> {
  // A redirect could lead away from the hosts that are allowed.
  const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(timeoutMs) });
  if (response.status !== 200) {
    await response.body?.cancel();
    rejectFailed(name, `Discord answered ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let received = 0;
  for await (const chunk of response.body ?? []) {
    received += chunk.length;
    if (received > maxBytes) rejectTooLarge(name, maxBytes);
    chunks.push(chunk);
  }
  if (received < size) rejectFailed(name, 'it was cut short');
  return Buffer.concat(chunks);
}

function rejectTooLarge(name: string, maxBytes: number): never {
  return reject(
    'file-too-large',
    `${quoted(name)} is over the limit of ${grouped(Math.floor(maxBytes / 1024))} KiB for a file.`,
  );
}

function rejectFailed(name: string, why: string): never {
  return reject('download-failed', `I could not download ${quoted(name)}: ${why}.`, { hint: 'Please send it again.' });
}
