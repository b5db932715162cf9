import { readStored, writeStored } from './storage.js';

/** What was solved in this tab. It is kept in memory too, as storage may refuse it. */
const solvedHere = new Set<string>();

/** The ids of the lessons and puzzles that have passed their check. */
export function solvedIds(): Set<string> {
  const stored = readStored<unknown>('solved');
  return new Set([...(Array.isArray(stored) ? stored : []), ...solvedHere]);
}

export function markSolved(id: string): void {
  solvedHere.add(id);
  writeStored('solved', [...solvedIds()]);
}
