import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alerted, names, open, press, ready, says } from './support/page.js';
import { link } from './support/site.js';

test('the result follows the typing, from an expression to an automaton', async () => {
  const page = await open(link({ in: 'a', run: 'derivatives' }));
  await page.fill('#input', '');
  await page.locator('#input').pressSequentially('(a+b)*ab');
  await says(page, /automaton with 3\sstates/);
  await page.fill('#input', 'initial: p\nfinal: q\np -a-> q');
  await says(page, 'This automaton has 2');
});

test('the other reading is one click away', async () => {
  const page = await open(link({ in: '1+a' }));
  assert.equal(await page.textContent('.structure'), 'ε\u00a0+ a');
  await press(page, 'Read them as letters');
  await page.locator('.structure', { hasText: '1 + a' }).waitFor();
  await press(page, 'one or more');
  await page.locator('.structure', { hasText: '1⁺·a' }).waitFor();
});

test('a sign is inserted at the caret', async () => {
  const page = await open(link({ in: 'a+b' }));
  await page.locator('#input').evaluate(area => area.setSelectionRange(2, 3));
  await press(page, 'Insert ε');
  await page.keyboard.type('c');
  assert.equal(await page.inputValue('#input'), 'a+εc');
});

test('a mistake is underlined and named, and the last good picture stays', async () => {
  const page = await open(link({ in: 'ab', run: 'thompson', step: 'last', lang: 'fr' }));
  await page.fill('#input', '😀(ab');
  await alerted(page, 'jamais refermé');
  assert.equal(await page.textContent('.text-box mark.fault'), '(');
  assert.equal(await page.getAttribute('main', 'data-status'), 'error');
  assert.deepEqual(await names(page), ['0', '1', '2', '3']);
  await page.fill('#input', 'a');
  await ready(page);
});

test('names stay text', async () => {
  const name = '<i id=x>y</i>';
  const page = await open(link({ in: `initial: "${name}"\n"${name}" -"<"-> q`, run: 'moore' }));
  assert.deepEqual(await names(page), [name, 'q']);
  assert.equal(await page.locator('#x').count(), 0);
});
