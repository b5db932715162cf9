// Keeps dist/ up to date. A build is made in a folder of its own, which replaces dist/ only once it is whole.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
const OLD_DIST = join(ROOT, '.build-old');
const STAMP = 'sources.sha256';

/** All that a build is made from. The workbench holds the course, the examples, the puzzles and the licence. */
const SOURCES = [
  'src',
  'course',
  'examples',
  'puzzles',
  'scripts',
  'LICENSE',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.build.json',
];

const require = createRequire(import.meta.url);

function filesIn(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  // Editors and file managers leave hidden files about.
  const names = readdirSync(join(ROOT, path)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesIn(`${path}/${name}`));
}

/** Goes by content, because copying a folder or uploading it changes the times of its files. */
function hashOfSources() {
  const hash = createHash('sha256');
  for (const path of SOURCES.flatMap(filesIn)) hash.update(`\0${path}\0`).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

export function isCurrent() {
  const stamp = join(DIST, STAMP);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === hashOfSources();
}

/** An update may need a new package. Without it the build would succeed, and then not run. */
function checkPackages() {
  const isInstalled = (name) => require.resolve.paths(name).some((folder) => existsSync(join(folder, name)));
  const missing = Object.keys(require('../package.json').dependencies).filter((name) => !isInstalled(name));
  if (missing.length > 0) throw new Error(`these packages are not installed: ${missing.join(', ')}. Run "npm ci"`);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

const remove = (folder) => rmSync(folder, { recursive: true, force: true });

/** Clears up after builds that were killed. One that is under way, as when two shards start together, is left alone. */
function clearUp() {
  if (existsSync(OLD_DIST) && !existsSync(DIST)) renameSync(OLD_DIST, DIST);
  for (const name of readdirSync(ROOT)) {
    const pid = Number(/^\.build-(\d+)$/.exec(name)?.[1]);
    // In a container, each start tends to get the same process id.
    if (pid && (pid === process.pid || !isRunning(pid))) remove(join(ROOT, name));
  }
}

/** Each step has a process of its own, which gives its memory back before the next step or the bot starts. */
function runStep(name, script, ...args) {
  const { status, signal, error } = spawnSync(process.execPath, ['--max-semi-space-size=1', script, ...args], {
    cwd: ROOT,
    // Standard input and output belong to the command that is waiting for this build.
    stdio: ['ignore', 2, 2],
    // tsc and esbuild are written in Go, which would otherwise let garbage double their memory.
    env: { ...process.env, GOGC: '25' },
  });
  if (error) throw error;
  if (signal) throw new Error(`${name} was ended by ${signal}, perhaps for lack of memory`);
  if (status !== 0) throw new Error(`${name} stopped with the errors above`);
}

function buildInto(folder) {
  // Taken first, so that a file which changes during the build leads to another one.
  writeFileSync(join(folder, STAMP), hashOfSources());
  const tsc = join(require.resolve('typescript/package.json'), '../bin/tsc');
  runStep('compiling', tsc, '--project', 'tsconfig.build.json', '--singleThreaded', '--outDir', folder);
  runStep('bundling the command', 'scripts/bundle.js', folder);
  runStep('bundling the workbench', 'scripts/bundle-site.js', folder);
}

function replaceDist(folder) {
  remove(OLD_DIST);
  if (existsSync(DIST)) renameSync(DIST, OLD_DIST);
  renameSync(folder, DIST);
  remove(OLD_DIST);
}

/** Returns whether it worked. If not, it has said why. */
export function build() {
  // It stands beside dist/, because compiled code finds the package's files by a relative path.
  const folder = join(ROOT, `.build-${process.pid}`);
  const wasCurrent = isCurrent();
  console.error('Building Runebox...');
  try {
    clearUp();
    checkPackages();
    mkdirSync(folder);
    buildInto(folder);
    // Another process may have built the same meanwhile, and be loading it now.
    if (wasCurrent || !isCurrent()) replaceDist(folder);
    return true;
  } catch (error) {
    console.error(`The build failed: ${error.message}.`);
    console.error(existsSync(DIST) ? 'The last good build is still in dist/.' : 'There is no earlier build to run.');
    return false;
  } finally {
    if (existsSync(folder)) remove(folder);
  }
}
