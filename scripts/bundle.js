// Bundles the compiled command and worker into bin/: loading a hundred small modules would double the time of a
// short `runebox run`. It starts from tsc's output, where the const enums of the hot loops are already literals.
import { build } from 'esbuild';

await build({
  absWorkingDir: process.argv[2],
  entryPoints: { runebox: 'cli/main.js', worker: 'sandbox/worker.js', shrinker: 'sandbox/shrinker.js' },
  outdir: 'bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
}).catch(() => process.exit(1)); // esbuild has printed the errors.
