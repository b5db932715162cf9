import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const IN_MEMORY = ':memory:';

/** SQLite's options that change how a file is read or locked. Its others are harmless, and it ignores unknown ones. */
const REFUSED_OPTIONS = ['vfs', 'immutable', 'nolock', 'key', 'hexkey', 'textkey'];

export function isPostgresUrl(url: string): boolean {
  return /^postgres(?:ql)?:\/\//i.test(url);
}

/** As in SQLite, a `%` that starts no escape stands for itself. */
function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

/** Reads a `file:` URL as SQLite does. `new URL` would take `file:./a.db` for `/a.db`. */
function pathInFileUrl(url: string): string {
  const [, host, escaped, query] = /^file:(?:\/\/([^/]*))?([^?#]*)(?:\?([^#]*))?/.exec(url) ?? [];
  if (host && host !== 'localhost') throw new Error('a file: URL names no host: write file:./name.db or file:///path');
  const options = new URLSearchParams(query);
  const refused = options.get('mode') === 'ro' ? 'mode=ro' : REFUSED_OPTIONS.find((name) => options.has(name));
  if (refused) throw new Error(`SQLite's option ${refused} is not supported: take it out of the address`);
  if (options.get('mode') === 'memory') return IN_MEMORY;
  if (!escaped) throw new Error('its address names no file');
  const path = unescaped(escaped);
  return process.platform === 'win32' ? path.replace(/^\/(?=[a-z]:)/i, '') : path;
}

function pathIn(address: string): string {
  if (address.startsWith('file:')) return pathInFileUrl(address);
  // A mistyped URL must not become a folder named after its password. But a file with such a name may hold data.
  const looksLikeUrl = address.includes('://') || (/^[a-z][a-z\d+]+:/i.test(address) && !existsSync(address));
  if (!looksLikeUrl) return address;
  if (/^sqlite/i.test(address)) throw new Error("write the file's path without sqlite:, such as data/runebox.db");
  throw new Error("its address must be a file's path or a postgres:// URL");
}

/**
 * The absolute path of the SQLite file that an address means, or {@link IN_MEMORY}.
 *
 * @throws {Error} whose message can follow "Cannot open the database:", and never repeats the address.
 */
export function sqlitePath(address: string): string {
  const path = pathIn(address);
  return path === IN_MEMORY ? path : resolve(path);
}
