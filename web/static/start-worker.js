// The query names the page's build, so that no cache can hand it the worker of another.
importScripts(`./worker.js${location.search}`);

/** @type {(options: { module_or_path: string }) => Promise<unknown>} */
// @ts-expect-error The script above declares it.
const instantiate = wasm_bindgen;

// A rejected promise would not reach the page; an error does.
instantiate({ module_or_path: `./worker_bg.wasm${location.search}` }).catch(error => reportError(error));
