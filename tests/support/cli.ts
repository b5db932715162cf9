import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/bin/runebox.js', import.meta.url));

/** A folder that is removed when the test ends. */
export function scratchFolder(files = {}, atEnd = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'runebox-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
  return folder;
}

/** Runs the built command in an empty folder, away from any `.env` and any real token. */
export function runebox(args, { stdin = '', files = {}, env = {} } = {}) {
  const folder = scratchFolder(files);
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    input: stdin,
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr, folder };
}
