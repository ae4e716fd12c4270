// Starts the worker and the page side by side, then has the site kept for use without a network.
const script = /** @type {HTMLScriptElement} */ (document.querySelector('script[data-page]'));
const { page = '', wasm = '' } = script.dataset;

/** The small worker teaches these lessons, as its catalogue `FIRST_LOAD` says. */
const FIRST_LESSONS = ['thompson', 'derivatives', 'subsets', 'moore'];

if (location.protocol === 'file:') {
  document.body.classList.add('from-file');
} else {
  start().catch(error => {
    document.body.classList.add('not-loaded');
    reportError(error);
  });
}

async function start() {
  // The page's file is named by its hash. The same name in the query keeps caches from mixing two builds.
  const version = `?${page.replace(/^.*-|\.js$/g, '')}`;
  const worker = new Worker(`start-worker.js${version}`, { name: asksForOtherLesson() ? 'worker' : 'first-worker' });
  const handover = Object.assign(window, { sagittal: { version, worker: /** @type {Worker | null} */ (worker) } }).sagittal;
  worker.addEventListener('error', () => (handover.worker = null));

  const module = await import(new URL(page, location.href).href);
  await module.default({ module_or_path: wasm });

  // Later, so that it takes no bandwidth from the first picture.
  const query = new URLSearchParams({ version, page, wasm });
  setTimeout(() => navigator.serviceWorker?.register(`offline.js?${query}`)?.catch(() => {}), 1500);
}

/**
 * Tells whether the address plainly names a lesson that the small worker lacks, so that fetching it would be wasted. The whole
 * worker can stand in for it. A wrong guess costs only time.
 * @returns {boolean}
 */
function asksForOtherLesson() {
  const chain = new URLSearchParams(location.hash.slice(1)).get('run') ?? '';
  return chain.split(',').some(name => name !== '' && !FIRST_LESSONS.includes(name));
}
