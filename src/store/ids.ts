import { createHash, randomBytes } from 'node:crypto';

/** Unguessable, and short enough for a custom id. */
export function randomId(): string {
  return randomBytes(12).toString('base64url');
}

/** 24 characters, which also fits Discord's nonces. */
export function digest(...values: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('base64url').slice(0, 24);
}
