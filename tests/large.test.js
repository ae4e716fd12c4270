import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alerted, atStep, names, open, press, ready, says } from './support/page.js';
import { link, serve } from './support/site.js';

const nthFromTheEnd = count => '(a+b)*a' + '(a+b)'.repeat(count);

test('65,536 states can be stepped through and scrolled', async () => {
  const page = await open(link({ in: nthFromTheEnd(15), run: 'moore', step: 'last' }));
  await says(page, '65,536');
  assert.ok((await names(page)).length < 20);
  await page.locator('.scroller').evaluate(scroller => scroller.scrollTo(0, scroller.scrollHeight));
  await page.locator('tr[data-row="65535"]').waitFor();
  assert.ok(await page.locator('tr').count() < 60);
  await page.keyboard.press('Home');
  await atStep(page, 0);
});

test('an explosion is refused by name, and the page goes on', async () => {
  const page = await open(link({ in: nthFromTheEnd(24), run: 'moore' }), { status: 'error' });
  await alerted(page, 'limit of 200,000 states');
  await page.fill('#input', 'ab*');
  await says(page, 'canonical');
});

/** A site whose worker runs `code` before it hears a request whose bytes hold `word`. */
function withWorker(word, code) {
  const listener = `addEventListener('message', ({ data }) => { if (data.buffer && new TextDecoder().decode(data).includes('${word}')) { ${code} } });`;
  return serve((name, body) => (name === 'start-worker.js' ? listener + body : body));
}

test('long work shows its progress and can be cancelled', async t => {
  // The request's id, which is its first byte, then Progress(4096), packed.
  const site = await withWorker('moore', 'postMessage(Uint8Array.of(data[0], 0, 0x80, 0x20)); for (;;);');
  t.after(site.stop);
  const page = await open(link({ in: 'ab*', run: 'thompson', step: 1 }), { url: site.url });
  await press(page, 'Minimise');
  await page.getByText('4,096 states so far').waitFor();
  await press(page, 'Cancel');
  await alerted(page, 'cancelled');
  await says(page, 'The letter b');
});

test('typing drops work that is no longer wanted', async t => {
  const site = await withWorker('slow', 'for (;;);');
  t.after(site.stop);
  const page = await open(link({ in: 'a' }), { url: site.url });
  await page.fill('#input', 'slow');
  await page.fill('#input', 'b+c');
  await says(page, 'the union of b and c');
});

test('a worker that dies loses nothing', async t => {
  const site = await withWorker('die', `throw new Error('died');`);
  t.after(site.stop);
  const page = await open(link({ in: 'a' }), { url: site.url, expectedFault: /died/ });
  await page.fill('#input', 'die');
  await alerted(page, 'Your text is safe');
  assert.equal(await page.inputValue('#input'), 'die');
  await page.fill('#input', 'b+c');
  await ready(page);
  await says(page, 'the union of b and c');
});
