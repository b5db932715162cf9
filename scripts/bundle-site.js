// Builds the workbench into dist/site. The examples, the course and the built-in puzzles are read here and bundled in.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { LANGUAGE_IDS } from '../dist/machines/contract.js';
import { courseFor } from '../dist/package/course.js';
import { loadExamples } from '../dist/package/examples.js';
import { builtInPuzzles } from '../dist/package/library.js';

const content = { examples: loadExamples(), lessons: LANGUAGE_IDS.flatMap(courseFor), puzzles: builtInPuzzles() };

const { metafile } = await build({
  entryPoints: {
    index: 'src/web/index.html',
    icon: 'src/web/icon.svg',
    page: 'src/web/page/main.tsx',
    worker: 'src/web/worker/main.ts',
    style: 'src/web/styles/main.css',
  },
  loader: { '.html': 'copy', '.svg': 'copy' },
  define: { BUNDLED_CONTENT: JSON.stringify(content) },
  outdir: 'dist/site',
  bundle: true,
  minify: true,
  target: 'es2022',
  metafile: true,
});

// The bundle holds other people's code, so their notices go with it.
const packages = new Set(
  Object.keys(metafile.inputs).map((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]),
);
const notices = ['.', ...packages].filter(Boolean).map((folder) => {
  const { name } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
});
writeFileSync('dist/site/licences.txt', notices.join('\n\n'));
