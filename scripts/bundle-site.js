// Builds the workbench into site/. The examples, the course and the built-in puzzles are read here and bundled in.
// A file's name carries a hash of its content, unless browsers or people have to find it under a name that they know.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FOLDER = process.argv[2];
const importCompiled = (path) => import(pathToFileURL(`${FOLDER}/${path}`));
const { LANGUAGE_IDS } = await importCompiled('machines/contract.js');
const { courseFor } = await importCompiled('package/course.js');
const { loadExamples } = await importCompiled('package/examples.js');
const { builtInPuzzles } = await importCompiled('package/library.js');

const SITE = `${FOLDER}/site`;
const ICON = readFileSync('src/web/icon.svg', 'utf8');
const bundledPaths = [];

const hashOf = (data) => createHash('sha256').update(data).digest('hex').slice(0, 10);

/** Writes `page.js` as `page-0123456789.js`, and returns that name. */
function writeHashed(name, data) {
  const hashed = name.replace('.', `-${hashOf(data)}.`);
  writeFileSync(`${SITE}/${hashed}`, data);
  return hashed;
}

async function bundle(entry, constants = {}, target = 'es2022') {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const options = { bundle: true, minify: true, metafile: true, write: false, define, target };
  const { metafile, outputFiles } = await build({ entryPoints: [`src/web/${entry}`], ...options });
  bundledPaths.push(...Object.keys(metafile.inputs));
  return outputFiles[0].contents;
}

/** A phone cuts a home screen's icon to a shape of its own, so this one has square corners. */
async function writeIcon(size) {
  const { createCanvas, loadImage } = await import('@napi-rs/canvas').catch(() => ({}));
  // Canvas has no binary for some platforms, and an icon is no reason to leave those without a build.
  if (!createCanvas) return writeHashed('icon.svg', ICON);
  const svg = ICON.replace('<svg ', `<svg width="${size}" height="${size}" `).replace(/ rx="\d+"/, '');
  const canvas = createCanvas(size, size);
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(svg)), 0, 0);
  return writeHashed(`icon${size}.png`, await canvas.encode('png'));
}

/** The bundles hold other people's code, so their notices go with them. */
function licences() {
  const packages = new Set(bundledPaths.map((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0]));
  const notices = ['.', ...packages].filter(Boolean).map((folder) => {
    const { name } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
  });
  return notices.join('\n\n');
}

function fillIn(template, names) {
  const text = readFileSync(`src/web/${template}`, 'utf8').replace(/%(\w+)%/g, (_, key) => names[key]);
  writeFileSync(`${SITE}/${template}`, text);
  return text;
}

mkdirSync(SITE, { recursive: true });
const names = {
  icon: writeHashed('icon.svg', ICON),
  icon192: await writeIcon(192),
  icon512: await writeIcon(512),
  style: writeHashed('style.css', await bundle('styles/main.css', {}, 'safari16.4')),
  worker: writeHashed('worker.js', await bundle('worker/main.ts')),
  check: writeHashed('browser-check.js', await bundle('browser-check.ts', {}, 'es2015')),
};
const content = { examples: loadExamples(), lessons: LANGUAGE_IDS.flatMap(courseFor), puzzles: builtInPuzzles() };
const constants = { BUNDLED_CONTENT: content, WORKER_FILE: names.worker, ICON_FILE: names.icon };
names.page = writeHashed('page.js', await bundle('page/main.tsx', constants));

const version = hashOf(fillIn('index.html', names) + fillIn('manifest.json', names));
const release = { version, script: names.page, files: [...Object.values(names), 'manifest.json'] };
writeFileSync(`${SITE}/service-worker.js`, await bundle('service-worker/main.ts', { RELEASE: release }));
writeFileSync(`${SITE}/licences.txt`, licences());
