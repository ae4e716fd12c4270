// The service worker. It keeps one release whole, and drops it only once the next is whole.
const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { version, page, wasm } = Object.fromEntries(new URLSearchParams(location.search));
// Several copies of the site may share one host.
const FAMILY = `sagittal ${scope.registration.scope} `;
const CACHE = FAMILY + version;
const MILLISECONDS_FOR_THE_NETWORK = 3000;

const WORKERS = ['start-worker.js', ...['first-worker', 'worker'].flatMap(name => [`${name}.js`, `${name}_bg.wasm`])];
const FONTS = ['inter-regular', 'inter-semibold', 'inter-italic', 'math'].map(name => `fonts/${name}.woff2`);
const FILES = [page, wasm, 'start-page.js', 'icon.svg', ...FONTS, ...WORKERS.map(name => name + version), './'];

async function keep() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map(file => new Request(file, { cache: 'no-cache' })));
  // If the site was replaced meanwhile, these files may be of two releases.
  const index = await (await fetch('./', { cache: 'no-store' })).text();
  if (!index.includes(page)) {
    await caches.delete(CACHE);
    throw new Error('The site changed while it was being stored.');
  }
  await scope.skipWaiting();
}

async function dropOthers() {
  const others = (await caches.keys()).filter(name => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(others.map(name => caches.delete(name)));
}

/**
 * The page comes from the network when it can, so that a new release is seen at once. It names all the rest.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const isPage = request.mode === 'navigate' && /\/(index\.html)?$/.test(new URL(request.url).pathname);
  const kept = await caches.match(isPage ? './' : request, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  if (!isPage && !request.url.endsWith('/start-page.js')) return kept;
  const signal = AbortSignal.timeout(MILLISECONDS_FOR_THE_NETWORK);
  const fresh = await fetch(request.url, { cache: 'no-cache', redirect: 'manual', signal }).catch(() => undefined);
  return fresh && fresh.status < 400 ? fresh : kept;
}

scope.addEventListener('install', event => event.waitUntil(keep()));
scope.addEventListener('activate', event => event.waitUntil(dropOthers()));
scope.addEventListener('fetch', event => event.respondWith(answer(event.request)));
