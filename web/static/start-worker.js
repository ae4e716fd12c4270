// Loads the worker that `name` names. Its files carry no hash, so the query names the page's build instead.

/** @type {unknown[]} What the page says before the wasm listens. */
const early = [];
onmessage = event => early.push(event.data);

async function load() {
  importScripts(`./${self.name}.js${location.search}`);
  // @ts-expect-error The script above declares it.
  await wasm_bindgen({ module_or_path: `./${self.name}_bg.wasm${location.search}` });
  for (const data of early) onmessage?.call(self, new MessageEvent('message', { data }));
}

// A rejected promise would not reach the page; an error does.
load().catch(error => reportError(error));
