import type { PackInput } from '../jobs/pack.js';
import type { Findings } from '../puzzles/pack.js';
import type { RunJob } from './guarded.js';
import { toTheEnd } from './judging.js';
import type { JobOutput } from './worker.js';

/**
 * Reads a pack and tries its programs on every test, in as many jobs as that takes.
 *
 * @param onProgress is told which puzzle is being checked, from 1
 */
export async function checkPack(
  job: RunJob,
  input: PackInput,
  onProgress?: (number: number, count: number) => void,
): Promise<JobOutput<'pack'>> {
  const { unexamined, ...reading } = await job('pack', input);
  const findings: Findings[] = [];
  for (const puzzle of unexamined) {
    onProgress?.(findings.length + 1, unexamined.length);
    findings.push(await toTheEnd((paused) => job('examine', { puzzle, seed: input.seed, paused })));
  }
  // Only the YAML can tell the line of each finding, so it is read once more.
  return unexamined.length > 0 ? job('pack', { ...input, findings }) : { ...reading, unexamined };
}
