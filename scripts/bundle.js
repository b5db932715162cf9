// Bundles the compiled command and worker into dist/bin: loading a hundred small modules would double the time of a
// short `runebox run`. It starts from tsc's output, where the const enums of the hot loops are already literals.
import { build } from 'esbuild';

await build({
  entryPoints: { runebox: 'dist/cli/main.js', worker: 'dist/sandbox/worker.js', shrinker: 'dist/sandbox/shrinker.js' },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
