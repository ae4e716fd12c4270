import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addressHolds, alerted, open, press, says } from './support/page.js';
import { example, link } from './support/site.js';

test('an operation is found by search, and starts with a word to read', async () => {
  const page = await open(link({ in: example('ends-in-ab'), lang: 'fr' }));
  await page.getByLabel('Chercher une opération').fill('emonder');
  assert.deepEqual(await page.locator('.operations [data-operation]').allTextContents(), ['Émonder']);
  await page.getByLabel('Chercher une opération').fill('');
  await press(page, 'Lire un mot');
  await says(page, /^On lit [ab]+ab /);
  await page.getByRole('textbox', { name: 'Mot', exact: true }).fill('abb');
  await says(page, 'abb est rejeté');
  await addressHolds(page, 'word=abb');
});

test('a second input has its own box, reading and mistakes', async () => {
  const page = await open(link({ in: 'aa*', run: 'equivalent', with: 'a+a', step: 'last' }));
  await says(page, 'The languages differ');
  await page.getByLabel('Second input').fill('a+(');
  await alerted(page, 'never closed');
  assert.equal(await page.locator('.text-box:has(#argument-with) mark.fault').textContent(), '(');
  await page.getByLabel('Second input').fill('a+a*');
  await press(page, 'one or more');
  await says(page, 'the languages are equal');
  await addressHolds(page, 'with.plus=repeat');
});

test('a list of words follows edits to the automaton', async () => {
  const page = await open(link({ in: 'a*', run: 'test', words: '+ aa\n+ b\n- ba', step: 'last' }));
  await says(page, 'not the one expected for b.');
  await page.fill('#input', 'a*+b');
  await says(page, 'Every verdict is the one expected');
});

test('the choice of an unknown travels in the link', async () => {
  const page = await open(link({ in: example('three-equations'), run: 'arden', order: 1, step: 1 }));
  await says(page, 'We eliminate the unknown X₁');
  await page.locator('.note').getByRole('button', { name: 'X₂' }).click();
  await addressHolds(page, 'order=2');
  await says(await open(new URL(page.url()).hash), 'We eliminate the unknown X₂');
});
