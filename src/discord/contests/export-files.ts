import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { ExportFile } from '../../contests/export.js';
import { letOthersRun } from '../../store/event-loop.js';

export interface Attachment {
  readonly name: string;
  readonly data: Uint8Array;
}

const MIB = 1024 * 1024;
/** Discord takes 25 MiB in a request, which also has to hold the message. */
const MAX_FILE_BYTES = 24 * MIB;
const MAX_FILES = 10;
/** An export of up to this size goes in one message. */
const ONE_MESSAGE_BYTES = 12 * MIB;
/** A larger one goes in parts and messages of this size, because an upload is copied on the main thread. */
const PART_BYTES = 4 * MIB;
/** A file is held in memory until it is sent, and all must be sent within the 15 minutes that an interaction lasts. */
export const MAX_TABLE_BYTES = 512 * MIB;

const sizeOf = (chunks: readonly Uint8Array[]): number => chunks.reduce((sum, { length }) => sum + length, 0);

/** Runs of whole records, each of which fits `maxBytes` together with the head. Undefined if there is too much. */
async function readRuns({ head, records }: ExportFile, maxBytes: number): Promise<Uint8Array[] | undefined> {
  const runs: Uint8Array[] = [];
  let run: Uint8Array[] = [];
  let [runBytes, totalBytes] = [0, 0];
  for await (const some of records) {
    for (const record of some) {
      if (run.length > 0 && head.length + runBytes + record.length > maxBytes) {
        runs.push(Buffer.concat(run));
        [run, runBytes] = [[], 0];
      }
      run.push(record);
      runBytes += record.length;
      totalBytes += record.length;
    }
    if (totalBytes > MAX_TABLE_BYTES) return undefined;
  }
  return [...runs, Buffer.concat(run)];
}

/** Compresses off the main thread. Undefined as soon as the result is known to be too large. */
async function gzipWithin(chunks: readonly Uint8Array[], maxBytes: number): Promise<Uint8Array | undefined> {
  const output: Uint8Array[] = [];
  let bytes = 0;
  function* whileItFits(): Generator<Uint8Array> {
    for (const chunk of chunks) if (bytes <= maxBytes) yield chunk;
  }
  await pipeline(whileItFits(), createGzip(), async (zipped: AsyncIterable<Uint8Array>) => {
    for await (const chunk of zipped) {
      output.push(chunk);
      bytes += chunk.length;
    }
  });
  return bytes <= maxBytes ? Buffer.concat(output) : undefined;
}

/**
 * The file as it is if that fits; else gzipped, if that fits; else split into numbered files that each have the header
 * row. Undefined if it is over {@link MAX_TABLE_BYTES}.
 */
export async function toAttachments(file: ExportFile, maxFileBytes: number): Promise<Attachment[] | undefined> {
  const { name, head } = file;
  const maxBytes = Math.min(maxFileBytes, MAX_FILE_BYTES);
  const runs = await readRuns(file, Math.min(maxBytes, PART_BYTES));
  if (!runs) return undefined;
  const whole = [head, ...runs];
  if (sizeOf(whole) <= maxBytes) return [{ name, data: Buffer.concat(whole) }];
  const zipped = await gzipWithin(whole, maxBytes);
  if (zipped) return [{ name: `${name}.gz`, data: zipped }];
  if (runs.length === 1) return [{ name, data: Buffer.concat(whole) }];

  // Each run is let go of as its part is made, so that the table is not in memory twice.
  whole.length = 0;
  const count = String(runs.length);
  const parts: Attachment[] = [];
  for (let run = runs.shift(); run; run = runs.shift()) {
    await letOthersRun();
    const number = String(parts.length + 1).padStart(count.length, '0');
    parts.push({ name: name.replace('.', `-${number}-of-${count}.`), data: Buffer.concat([head, run]) });
  }
  return parts;
}

/** The files in their order, grouped into messages. */
export function inMessages(files: readonly Attachment[]): Attachment[][] {
  const bytesOf = (some: readonly Attachment[]): number => sizeOf(some.map(({ data }) => data));
  const maxBytes = bytesOf(files) <= ONE_MESSAGE_BYTES ? ONE_MESSAGE_BYTES : PART_BYTES;
  const messages: Attachment[][] = [[]];
  for (const file of files) {
    const last = messages[messages.length - 1];
    if (last.length === 0 || (last.length < MAX_FILES && bytesOf([...last, file]) <= maxBytes)) last.push(file);
    else messages.push([file]);
  }
  return messages;
}
