import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { alerted, blank, open, ready, says } from './support/page.js';
import { DIST, link, serve } from './support/site.js';

const installed = page => page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
const cacheNames = page => page.evaluate(() => caches.keys());

test('after one visit every lesson works with no network', async () => {
  const site = await serve();
  const page = await open('', { url: site.url, serviceWorkers: 'allow' });
  await installed(page);
  site.stop();
  const again = await page.context().newPage();
  await again.goto(site.url + link({ in: 'S -> aS | b', run: 'll1', step: 'last' }));
  await says(again, 'LL(1)');
});

test('a new release replaces the old one whole', async t => {
  const hash = /^page-(.*)\.js$/.exec(readdirSync(DIST).find(name => /^page-.*\.js$/.test(name)))[1];
  let isNew = false;
  const asked = [];
  const site = await serve((name, body) => (name === 'index.html' && isNew ? body.toString().replaceAll(hash, 'next') : body), url => {
    asked.push(url);
    return url.replace('page-next', `page-${hash}`);
  });
  t.after(site.stop);
  const page = await open('', { url: site.url, serviceWorkers: 'allow' });
  await installed(page);
  isNew = true;
  await page.reload();
  await ready(page);
  assert.ok(asked.includes('/course/first-worker_bg.wasm?next'), 'the new page does not get the stored worker');
  for (let tries = 0; tries < 100 && (await cacheNames(page)).some(name => name.endsWith(hash)); tries++) await page.waitForTimeout(200);
  assert.deepEqual((await cacheNames(page)).map(name => name.split('?')[1]), ['next']);
});

test('a link fetches only the worker that has its lesson', async t => {
  const fetched = [];
  const site = await serve((name, body) => {
    if (name.endsWith('worker_bg.wasm')) fetched.push(name);
    return body;
  });
  t.after(site.stop);
  for (const run of ['thompson', 'derivatives', 'subsets', 'moore', 'subsets,arden']) {
    await open(link({ in: 'a*b', run }), { url: site.url });
    assert.deepEqual(fetched.splice(0), [run.includes('arden') ? 'worker_bg.wasm' : 'first-worker_bg.wasm'], run);
  }
});

test('a worker of another build is refused', async t => {
  const site = await serve((name, body) => (name === 'start-worker.js' ? `onmessage = () => postMessage('another build');` : body));
  t.after(site.stop);
  await alerted(await open('', { url: site.url, status: 'error' }), 'another version');
});

test('opened as a file, the page says how to serve it', async () => {
  const page = await blank();
  await page.goto(pathToFileURL(`${DIST}/index.html`).href);
  await page.getByText('python3 -m http.server').first().waitFor();
});

test('the page may run no script but its own', async () => {
  const page = await open();
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return Boolean(window.ran);
  });
  assert.equal(ran, false);
});
