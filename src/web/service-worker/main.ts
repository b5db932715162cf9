// Keeps a copy of the site, so that it works offline. The page itself comes from the network when that answers, so a
// visit brings the newest release. The files that it names never change, so they come from the copy.

declare const self: ServiceWorkerGlobalScope;

/** Put in by `scripts/bundle-site.js`. `script` is the page's script, and `files` are all that the page needs. */
declare const RELEASE: { readonly version: string; readonly script: string; readonly files: readonly string[] };

const PAGE = 'index.html';
/** How long a visit waits for the network before it takes the copy. */
const PATIENCE_MS = 3000;

const { scope } = self.registration;
/** One host may have several workbenches, under different paths, and they all see each other's caches. */
const CACHE_PREFIX = `runebox ${scope} `;
const CACHE = CACHE_PREFIX + RELEASE.version;

async function download(name: string): Promise<Response> {
  const response = await fetch(name, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${name} could not be downloaded: ${response.status}`);
  // Some hosts redirect `index.html` to `./`, and a browser opens no page from a response that says it was redirected.
  return new Response(await response.blob(), { headers: response.headers });
}

/** Copies the site. If that fails, as during a release's upload, the old copy stays and the next visit retries. */
async function copySite(): Promise<void> {
  const names = [PAGE, ...RELEASE.files];
  const responses = await Promise.all(names.map(download));
  if (!(await responses[0].clone().text()).includes(RELEASE.script)) throw new Error('The page is of another release');
  const cache = await caches.open(CACHE);
  await Promise.all(names.map((name, index) => cache.put(name, responses[index])));
  await self.skipWaiting();
}

/** The release before this one is kept, because a tab that still runs it may need to start a worker. */
async function takeOver(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
  for (const tab of await self.clients.matchAll()) tab.postMessage(RELEASE.script);
}

async function page(request: Request): Promise<Response> {
  const copy = await caches.match(PAGE, { cacheName: CACHE });
  const online = fetch(request.url, { cache: 'no-cache', redirect: 'manual' });
  if (!copy) return online;
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([online.catch(() => undefined), tooLate]);
  return response && response.status < 400 ? response : copy;
}

async function file(request: Request): Promise<Response> {
  const options = { ignoreVary: true };
  const own = await caches.match(request, { ...options, cacheName: CACHE });
  return own ?? (await caches.match(request, options)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(copySite()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const [name] = request.url.slice(scope.length).split(/[?#]/);
  // Whatever else the host has beside the workbench is left alone.
  if (name === '' || name === PAGE) event.respondWith(page(request));
  else if (RELEASE.files.includes(name) || /^[\w-]+-[\da-f]{10}\.\w+$/.test(name)) event.respondWith(file(request));
});

export {};
