// The ways in which hosts install, update and start a checkout. The tests share one, with production packages only.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { checkBot } from './check-bot.js';

const ROOT = join(import.meta.dirname, '../..');
const NODE = process.execPath;
const BUILDING = 'Building Runebox';
const scratch = fs.mkdtempSync(join(tmpdir(), 'runebox-hosts-'));
// Paths with a space break a build that goes through a shell.
const checkout = join(scratch, 'my bot');
const at = (path: string) => join(checkout, path);
const read = (path: string) => fs.readFileSync(at(path), 'utf8');
const leftovers = () => fs.readdirSync(checkout).filter((name) => name.startsWith('.build-'));

function run(command: string, args: string[], cwd = checkout, more = {}) {
  const env = { ...process.env, NODE_ENV: undefined, DISCORD_TOKEN: undefined, ...more };
  return spawnSync(command, args, { cwd, env, encoding: 'utf8', input: '' });
}

/** With no token and no input, this shows the playground and ends. */
const start = () => run(NODE, ['.']);

/** Copies what git would check out, with changes that are not yet committed, and with new times. */
function copySourceTo(folder: string) {
  const paths = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: ROOT, encoding: 'utf8' });
  for (const path of paths.split('\0')) {
    if (path && fs.existsSync(join(ROOT, path))) fs.cpSync(join(ROOT, path), join(folder, path));
  }
}

function edit(path: string, change: (text: string) => string) {
  const before = read(path);
  fs.writeFileSync(at(path), change(before));
  onTestFinished(() => fs.writeFileSync(at(path), before));
}

function hide(path: string) {
  const hidden = join(fs.mkdtempSync(join(scratch, 'hidden-')), 'it');
  fs.renameSync(at(path), hidden);
  onTestFinished(() => fs.renameSync(hidden, at(path)));
}

function contentsOf(folder: string, names = /./) {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => names.test(path) && fs.statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, fs.readFileSync(join(folder, path), 'utf8')]));
}

const childrenOf = (pid: number) => (run('pgrep', ['-P', String(pid)]).stdout.match(/\d+/g) ?? []).map(Number);

/** The memory of a process and all below it, less the files that Linux can drop and read again. */
function megabytesOf(pid: number): number {
  const own = Number(/RssAnon:\s*(\d+)/.exec(run('cat', [`/proc/${pid}/status`]).stdout)?.[1] ?? 0) / 1024;
  return childrenOf(pid).reduce((sum, child) => sum + megabytesOf(child), own);
}

const removeDist = () => fs.rmSync(at('dist'), { recursive: true });
const breakSource = () => edit('src/log.ts', (text) => `${text}const = ;\n`);

beforeAll(() => {
  copySourceTo(checkout);
  expect(run('npm', ['ci'], checkout, { NODE_ENV: 'production' })).toMatchObject({ status: 0 });
  expect(fs.existsSync(at('node_modules/vitest'))).toBe(false);
  fs.cpSync(at('dist'), join(scratch, 'dist'), { recursive: true });
});
beforeEach(() => {
  fs.rmSync(at('dist'), { recursive: true, force: true });
  fs.cpSync(join(scratch, 'dist'), at('dist'), { recursive: true });
});
afterAll(() => fs.rmSync(scratch, { recursive: true }));

describe('starting', () => {
  test('npm start runs the bot, and passes SIGTERM on', () => checkBot(checkout, ['npm', 'start']));

  test('node . builds what is missing, and then is the only process', async () => {
    removeDist();
    await checkBot(checkout, [NODE, '.'], (pid) => expect(childrenOf(pid)).toEqual([]));
  });

  test('works after an install without scripts', async () => {
    const folder = join(scratch, 'no-scripts');
    copySourceTo(folder);
    expect(run('npm', ['ci', '--omit=dev', '--ignore-scripts'], folder)).toMatchObject({ status: 0 });
    expect(fs.existsSync(join(folder, 'dist'))).toBe(false);
    await checkBot(folder, ['npm', 'start']);
  });

  test('works after development packages were pruned', async () => {
    const folder = join(scratch, 'pruned');
    copySourceTo(folder);
    for (const args of [['ci'], ['prune', '--omit=dev']]) expect(run('npm', args, folder)).toMatchObject({ status: 0 });
    await checkBot(folder, ['npm', 'start']);
  });

  test("works without source or compiler, as in Docker's image", async () => {
    for (const path of ['src', 'scripts/dist.js', 'node_modules/typescript', 'node_modules/esbuild']) hide(path);
    await checkBot(checkout, [NODE, '.']);
  });

  test('the other commands build too, and keep that out of their output', () => {
    removeDist();
    const gcd = run(NODE, ['scripts/runebox.js', 'run', 'examples/gcd.azimuth', '--input', '84 36']);
    expect(gcd.stdout).toBe('12\n');
    expect(run('npx', ['--no', '--cache', join(scratch, 'npx'), 'runebox', 'doctor']).stdout).toContain('✓ Worker');
    run('npm', ['run', 'web', '--', '--out', 'site']);
    expect(read('site/index.html')).toMatch(/page-\w+\.js/);
  });

  test.each(['runebox', './dist/index.js'])('importing %s gives the library, and starts nothing', (name) => {
    const { stdout } = run(NODE, ['-e', `import('${name}').then((library) => console.log(...Object.keys(library)))`]);
    expect(stdout).toBe('run\n');
  });

  test('requiring the folder gives the library too', () => {
    expect(run(NODE, ['-p', "Object.keys(require('./')).join()"]).stdout).toBe('run\n');
  });
});

describe('building', () => {
  test('a current build is used, whatever the times of the files, and nothing is written', () => {
    copySourceTo(checkout);
    const times = () => ['.', 'dist'].map((path) => fs.statSync(at(path)).mtimeMs);
    const before = times();
    expect(start()).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('playground') });
    expect(times()).toEqual(before);
  });

  test('a changed source is built once', () => {
    edit('src/cli/commands/start.ts', (text) => `${text}console.log('An update.');\n`);
    expect(start().stdout).toContain('An update.');
    expect(start().stderr).not.toContain(BUILDING);
    expect(leftovers()).toEqual([]);
  });

  test('a changed example reaches the workbench', () => {
    edit('examples/hello.runes', (text) => `${text}# An update.\n`);
    start();
    expect(Object.values(contentsOf(at('dist/site'), /^page/))[0].includes('An update.')).toBe(true);
  });

  test.each([
    ['src/log.ts', 'const = ;'],
    ['src/log.ts', "import './missing.js';"],
    ['src/web/page/main.tsx', 'const = ;'],
  ])('with a broken %s (%s), the last good build runs', (path, line) => {
    edit(path, (text) => `${text}${line}\n`);
    const { status, stdout, stderr } = start();
    expect(stderr).toContain(path.replace(/^src\/|\.tsx?$/g, ''));
    expect(stderr).toMatch(/The build failed: .*\nThe last good build is still in dist\/\.\nRunning that build/);
    expect([status, stdout]).toEqual([0, expect.stringContaining('playground')]);
    expect(contentsOf(at('dist'))).toEqual(contentsOf(join(scratch, 'dist')));
    expect(leftovers()).toEqual([]);
  });

  test('a broken source fails npm run build, and a start with no earlier build', () => {
    breakSource();
    expect(run('npm', ['run', 'build']).status).toBe(1);
    removeDist();
    expect(start()).toMatchObject({ status: 1, stderr: expect.stringMatching(/no earlier build to run\.\n$/) });
  });

  test('an update that needs a new package asks for npm ci, and the last good build runs', () => {
    edit('package.json', (text) => text.replace('"dependencies": {', '$& "not-installed-yet": "1",'));
    expect(start()).toMatchObject({ status: 0, stderr: expect.stringContaining('not-installed-yet. Run "npm ci"') });
  });

  test('a build that is killed leaves dist/ alone, and the next one clears up', () => {
    const script = read('scripts/bundle-site.js');
    edit('scripts/bundle-site.js', () => "process.kill(process.ppid, 'SIGKILL');");
    expect(start().signal).toBe('SIGKILL');
    expect(contentsOf(at('dist'))).toEqual(contentsOf(join(scratch, 'dist')));
    expect(leftovers()).toHaveLength(1);
    fs.writeFileSync(at('scripts/bundle-site.js'), `${script}\n`);
    expect(start().status).toBe(0);
    expect(leftovers()).toEqual([]);
  });

  test('a build that was killed while it replaced dist/ loses nothing', () => {
    fs.renameSync(at('dist'), at('.build-old'));
    breakSource();
    expect(start()).toMatchObject({ status: 0, stdout: expect.stringContaining('playground') });
  });

  test('two processes can start at once', async () => {
    removeDist();
    const startOne = () => once(spawn(NODE, ['scripts/runebox.js', '--version'], { cwd: checkout }), 'exit');
    expect((await Promise.all([startOne(), startOne()])).map(([status]) => status)).toEqual([0, 0]);
    expect(start().stderr).not.toContain(BUILDING);
  });

  test('needs no binary of canvas', () => {
    const binaries = fs.readdirSync(at('node_modules/@napi-rs')).filter((name) => name.startsWith('canvas-'));
    for (const name of binaries) hide(`node_modules/@napi-rs/${name}`);
    expect(run('npm', ['run', 'build'])).toMatchObject({ status: 0 });
    expect(read('dist/site/manifest.json')).toMatch(/icon-\w+\.svg/);
  });

  test("emits the same code and library types as a checked build, so the hot loops' enums are inlined", () => {
    const checked = join(scratch, 'checked');
    expect(run(NODE, ['node_modules/typescript/bin/tsc', '--outDir', checked], ROOT)).toMatchObject({ status: 0 });
    const shipped = /^(?!bin|site).*\.js$|^(common|index|machines)/;
    expect(contentsOf(at('dist'), shipped)).toEqual(contentsOf(checked, shipped));
  });

  test('gives hosts the very build that the tests run', () => {
    expect(contentsOf(at('dist'))).toEqual(contentsOf(join(ROOT, 'dist')));
  });

  test.runIf(process.platform === 'linux')('takes under 150 MB', async () => {
    const build = spawn(NODE, ['scripts/build.js'], { cwd: checkout, stdio: 'ignore' });
    let peak = 0;
    // A busy machine can only make this miss a peak.
    const timer = setInterval(() => (peak = Math.max(peak, megabytesOf(build.pid))), 50);
    const [status] = await once(build, 'exit');
    clearInterval(timer);
    expect(status).toBe(0);
    expect(peak).toBeGreaterThan(0);
    expect(peak).toBeLessThan(150);
  });
});
