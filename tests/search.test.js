import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atStep, open, press } from './support/page.js';
import { example, link } from './support/site.js';

const USUAL_NAMES = ['DFA', 'NFA', 'AFD', 'AFN', 'powerset', 'déterminisation'];

async function openGallery() {
  const page = await open(link({ in: 'ab', run: 'thompson' }));
  await press(page, 'Examples');
  await page.locator('.gallery img').first().waitFor();
  return page;
}

test('the search box of Examples keeps the focus while chapters come and go', async () => {
  const page = await openGallery();
  const box = page.getByLabel('Find an example');
  await box.click();
  await page.keyboard.type('multiples of 4', { delay: 20 });
  assert.equal(await box.inputValue(), 'multiples of 4');
  await page.locator('.gallery button', { hasText: 'Multiples of 4' }).waitFor();
  await atStep(page, 0);
  assert.equal(await page.locator('main.presenting').count(), 0);
});

test('examples are found by the usual names of both languages', async () => {
  const page = await openGallery();
  const found = title => page.locator('.gallery button', { hasText: title }).count();
  for (const name of USUAL_NAMES) {
    await page.getByLabel('Find an example').fill(name);
    assert.deepEqual([await found('Words that end in ab'), await found('The dangling else')], [1, 0], name);
  }
});

test('operations are found by the usual names, typed a key at a time', async () => {
  const page = await open(link({ in: example('ends-in-ab') }));
  const box = page.getByLabel('Find an operation');
  const found = name => page.locator(`[data-operation=${name}]`).count();
  for (const name of [...USUAL_NAMES, 'NFA to DFA']) {
    await box.fill('');
    await page.keyboard.type(name);
    assert.equal(await box.inputValue(), name);
    assert.deepEqual([await found('subsets'), await found('complement')], [1, 0], name);
  }
});

test('a file that cannot hold the result is not offered', async () => {
  const page = await open(link({ in: example('even-a'), run: 'words' }));
  await press(page, 'Export');
  await page.getByRole('button', { name: 'LaTeX document' }).waitFor();
  assert.equal(await page.getByRole('button', { name: /JFLAP|CSV/ }).count(), 0);
});
