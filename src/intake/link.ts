import { sha256 } from '@noble/hashes/sha2.js';
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { ProblemError, reject } from '../common/problem.js';
import type { LanguageId } from '../machines/contract.js';
import { languageNamed } from '../machines/registry.js';

/** A program as a person holds it, with its input as they would type it. */
export interface SharedProgram {
  readonly language: LanguageId;
  readonly source: string;
  readonly input: string;
}

export interface Link extends SharedProgram {
  /** The step to open at. Without one, a run opens at its end. */
  readonly step?: number;
}

const VERSION = '1';
const CHECK_BYTES = 3;
/** The most characters in a link, packed or unpacked: enough for a program and an input of the default limit. */
const MAX_LENGTH = 1024 * 1024;
/** A link is unpacked this many bytes at a time, as a piece can grow a thousandfold before its size is checked. */
const PIECE = 512;

function checkOf(bytes: Uint8Array): Uint8Array {
  return sha256(bytes).subarray(0, CHECK_BYTES);
}

/**
 * What follows `#` in a link: the version, a dot, and in base64url three bytes of the SHA-256 of the rest, then
 * `[language, source, input]` as deflated JSON. Links are kept in old messages, so version 1 stays readable. Any step
 * is a fourth item, which a page from an earlier release ignores.
 */
export function writeLink({ language, source, input, step }: Link): string {
  const fields = [language, source, input, ...(step === undefined ? [] : [step])];
  const packed = deflateSync(strToU8(JSON.stringify(fields)), { level: 9 });
  const base64 = btoa(strFromU8(checkOf(packed), true) + strFromU8(packed, true));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function rejectTooLarge(): never {
  return reject('link-too-large', 'This link holds more than a program may.', {
    hint: 'Ask for the program as a file.',
  });
}

function unpack(data: string): unknown {
  const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  const packed = bytes.subarray(CHECK_BYTES);
  if (checkOf(packed).some((byte, index) => byte !== bytes[index])) return undefined;
  const decoder = new TextDecoder();
  let json = '';
  const inflate = new Inflate((piece, isLast) => {
    json += decoder.decode(piece, { stream: !isLast });
    if (json.length > MAX_LENGTH) rejectTooLarge();
  });
  for (let at = 0; at < packed.length; at += PIECE)
    inflate.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  return JSON.parse(json);
}

/** @throws {ProblemError} for a link that is damaged, too large, or of a later version. */
export function readLink(fragment: string): Link {
  if (fragment.length > MAX_LENGTH) rejectTooLarge();
  const [, version, data = ''] = /^(\d{1,3})\.(.*)$/.exec(fragment) ?? [];
  if (version && version !== VERSION) reject('link-too-new', 'This link was made by a newer Runebox than this page.');
  let fields: unknown;
  try {
    fields = unpack(data);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
  }
  const [name, source, input, step]: unknown[] = Array.isArray(fields) ? fields : [];
  const language = typeof name === 'string' ? languageNamed(name) : undefined;
  const hasStep = typeof step === 'number' && Number.isSafeInteger(step) && step >= 0;
  if (language && typeof source === 'string' && typeof input === 'string' && (hasStep || step === undefined))
    return { language, source, input, ...(hasStep && { step }) };
  return reject('link-damaged', 'This link is damaged, or was cut short.', { hint: 'Copy the whole of it again.' });
}
