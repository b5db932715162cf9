// Installs the package from `npm pack` and from git (the last commit), each in an empty folder, and uses it there.
// The packed one is installed with no scripts, and its bot is also run on other versions of Node.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkBot } from '../tests/hosts/check-bot.js';

const ROOT = join(import.meta.dirname, '..');

const OTHER_NODES = ['22', '24.21', '24'];

const USES_THE_LIBRARY = `import { run, type RunResult } from 'runebox';
const result: RunResult = run({ language: 'runes', source: 'abae il' });
// @ts-expect-error: the types know the languages
const wrong = () => run({ language: 'cobol', source: '' });
console.log(result.output[0], typeof wrong);
`;

function inFolder(cwd: string) {
  return (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

async function check(folder: string, from: string, ...flags: string[]) {
  mkdirSync(folder);
  const exec = inFolder(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module' }));
  exec('npm', 'install', '--loglevel=error', ...flags, from);

  const runebox = join(folder, 'node_modules/.bin/runebox');
  const gcd = 'node_modules/runebox/examples/gcd.azimuth';
  assert.equal(exec(runebox, 'run', gcd, '--input', '84 36'), '12\n');
  exec(runebox, 'dump', gcd, '--input', '84 36', '--out', 'installed.png');
  exec(process.execPath, join(ROOT, 'dist/bin/runebox.js'), 'dump', gcd, '--input', '84 36', '--out', 'checkout.png');
  // The same bytes show that the font was found.
  assert.ok(readFileSync(join(folder, 'installed.png')).equals(readFileSync(join(folder, 'checkout.png'))));
  assert.equal(JSON.parse(exec(runebox, 'judge', 'gcd', gcd, '--json')).accepted, true);

  exec(runebox, 'web', '--out', 'site');
  assert.match(readFileSync(join(folder, 'site/index.html'), 'utf8'), /page-\w+\.js/);

  writeFileSync(join(folder, 'use.ts'), USES_THE_LIBRARY);
  exec(join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts');
  assert.equal(exec(process.execPath, 'use.js'), '10 function\n');
  await checkBot(folder, [process.execPath, runebox, 'serve']);
  await checkBot(folder, [process.execPath, 'node_modules/runebox']);
  console.log(`The package works when installed from ${from}`);
  return runebox;
}

async function checkOnNode(folder: string, version: string, runebox: string) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  inFolder(folder)('npm', 'install', '--loglevel=error', `node@${version}`);
  const node = join(folder, 'node_modules/.bin/node');
  const found = inFolder(folder)(node, '--version').trim();
  assert.ok(found.startsWith(`v${version}.`));
  await checkBot(folder, [node, runebox, 'serve']);
  console.log(`The bot works on Node ${found}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'runebox-package-'));
try {
  const tarball = inFolder(ROOT)('npm', 'pack', '--loglevel=error', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  const runebox = await check(join(scratch, 'packed'), join(scratch, tarball), '--ignore-scripts');
  for (const version of OTHER_NODES) await checkOnNode(join(scratch, version), version, runebox);
  await check(join(scratch, 'cloned'), `git+file://${ROOT}`);
} finally {
  rmSync(scratch, { recursive: true });
}
