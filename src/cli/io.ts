import { createReadStream, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ProblemError, reject } from '../common/problem.js';
import { withoutControls } from '../common/words.js';
import type { Part } from '../formats/request.js';
import { decodeFile } from '../intake/encoding.js';
import { SandboxError } from '../sandbox/errors.js';

export const EXIT_FAILED = 1;
export const EXIT_MISUSE = 2;

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

function rejectFile(action: 'read' | 'write', path: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return reject('file-error', `Cannot ${action} ${path}: ${FILE_ERRORS[code] ?? message}.`);
}

/** Reads a file, or standard input for `-`. Reading stops past `maxBytes`, and the result is then undefined. */
export async function readBytes(path: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) return undefined;
    }
  } catch (error) {
    rejectFile('read', path, error);
  }
  return Buffer.concat(chunks);
}

export async function readPart(path: string, maxBytes: number): Promise<Part | undefined> {
  const bytes = await readBytes(path, maxBytes);
  const name = path === '-' ? undefined : basename(path);
  return bytes && { name, text: decodeFile(bytes, name ?? 'standard input') };
}

export function writeOut(path: string, data: Uint8Array | string): void {
  try {
    writeFileSync(path, data);
  } catch (error) {
    rejectFile('write', path, error);
  }
}

function harmless(text: string): string {
  return withoutControls(text, '\ufffd');
}

export function print(text: string): void {
  if (text !== '') process.stdout.write(harmless(text.endsWith('\n') ? text : `${text}\n`));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function tell(text: string): void {
  if (text !== '') process.stderr.write(harmless(`${text}\n`));
}

/** Explains a failure that has a known cause. Anything else is a bug, and is thrown on with its stack. */
export function tellFailure(error: unknown): void {
  if (error instanceof ProblemError) tell([error.message, error.problem.hint].filter(Boolean).join('\n'));
  else if (error instanceof SandboxError) tell(error.message);
  else throw error;
}
