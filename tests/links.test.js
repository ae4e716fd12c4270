import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addressHolds, alerted, atStep, open, press, said, says } from './support/page.js';
import { example, link } from './support/site.js';

test('Share copies a link that opens on the same step, short or long', async () => {
  for (const input of ['(a+b)*a', example('six-states-to-four')]) {
    const page = await open(link({ in: input, run: 'moore', step: 2, lang: 'fr' }));
    await press(page, 'Partager');
    await page.getByText('Lien copié').waitFor();
    const shared = await page.evaluate(() => navigator.clipboard.readText());
    const other = await open(new URL(shared).hash);
    assert.equal(await said(other), await said(page));
    assert.equal(await other.inputValue('#input'), input);
    await alerted(await open(new URL(shared).hash.slice(0, -12), { status: 'ready', locale: 'en' }), 'cut short');
  }
});

test('the address follows the view without flooding the history', async () => {
  const page = await open(link({ in: '(a+b)*a(a+b)^4', run: 'subsets' }));
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.writes = [];
    history.replaceState = (...state) => window.writes.push(performance.now()) && replace(...state);
  });
  for (let step = 0; step < 40; step++) await page.keyboard.press('ArrowRight');
  await addressHolds(page, 'plus=union&step=40');
  const writes = await page.evaluate(() => window.writes);
  assert.ok(writes.slice(1).every((time, index) => time - writes[index] >= 300));
});

test('a link pasted into an open tab opens, and Back returns', async () => {
  const page = await open(link({ in: 'ab*', run: 'thompson' }));
  await page.keyboard.press('ArrowRight');
  await addressHolds(page, 'step=1');
  await page.goto(page.url().split('#')[0] + '#in=(a+b)*aba(a+b)*&run=derivatives&step=3');
  await atStep(page, 3);
  await page.fill('#input', 'c');
  await addressHolds(page, 'in=c&');
  await page.goBack();
  await atStep(page, 3);
  await page.goBack();
  await says(page, 'The letter b');
  assert.equal(await page.inputValue('#input'), 'ab*');
});

test('a damaged link says so, and opens what it can', async () => {
  const page = await open('#in=ab*&run=thompson&step=x');
  await alerted(page, '“step” cannot be read');
  assert.equal(await page.inputValue('#input'), 'ab*');
});
