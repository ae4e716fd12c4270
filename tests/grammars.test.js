import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addressHolds, atStep, open, press, says } from './support/page.js';
import { PHONE } from './support/screens.js';
import { example, link } from './support/site.js';

const labels = page => page.locator('.tree .node text').allTextContents();

test('a tree grows in place beside its derivation', async () => {
  const page = await open(link({ in: example('grammar-anbn'), run: 'derive', word: 'aabb', step: 1 }));
  const root = () => page.locator('.tree .node').first().boundingBox();
  const before = await root();
  assert.deepEqual(await labels(page), ['S', 'a', 'S', 'b']);
  await page.keyboard.press('End');
  await says(page, 'Only terminals are left');
  assert.deepEqual(await labels(page), ['S', 'a', 'S', 'a', 'S', 'ε', 'b', 'b']);
  assert.ok(Math.abs((await root()).x - before.x) < 2);
});

test('a derivation made by hand travels in the link', async () => {
  const page = await open(link({ in: 'S -> AB\nA -> a\nB -> b', run: 'derive-by-hand', word: 'ab' }));
  await press(page, /^S\s→\sAB$/);
  await atStep(page, 1);
  await page.locator('.tree .pickable', { hasText: 'B' }).click();
  await press(page, /^B\s→\sb$/);
  await says(page, 'gives Ab');
  await press(page, /^A\s→\sa$/);
  await says(page, 'That is the word');
  await addressHolds(page, 'moves=0.0_1.2_0.1');
});

test('a member of a set says why it is there, and a conflict leads to its repair', async () => {
  const page = await open(link({ in: example('grammar-arithmetic'), run: 'll1', step: 'last' }));
  await page.locator('.worksheet').getByRole('button', { name: 'NUM' }).first().click();
  await says(page, 'which begins with NUM');
  await press(page, 'Back to the step');
  await page.locator('#narration').getByRole('button', { name: 'Remove left recursion' }).click();
  await says(page, 'Left recursion in E and T');
});

test('the other reading is one click away', async () => {
  const page = await open(link({ in: 'E -> E+id | id' }));
  await press(page, 'Read a symbol per word');
  await page.locator('.reading', { hasText: '{+, id}' }).waitFor();
});

test('a deep tree stays readable, with the step in view', async () => {
  const word = '('.repeat(40) + 'NUM' + ')'.repeat(40);
  const page = await open(link({ in: example('grammar-arithmetic'), run: 'derive', word, step: 100 }));
  const [card, node] = await Promise.all(['.canopy', '.tree .node.lit'].map(it => page.locator(it).first().boundingBox()));
  const labelSize = await page.locator('.tree .node.lit text').first()
    .evaluate(label => parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a);
  assert.ok(labelSize > 11.9, `the label is ${labelSize} px`);
  assert.ok(node.y > card.y && node.y + node.height < card.y + card.height);
  assert.ok(node.x > card.x && node.x + node.width < card.x + card.width);
});

test('no word of a list is broken over two lines, even on a phone', async () => {
  for (const input of ['S -> aSb | bSa | ε', example('grammar-sentences')]) {
    const page = await open(link({ in: input, run: 'words', step: 'last' }), PHONE);
    const words = page.locator('#stage .line .link');
    await words.last().waitFor();
    const lineCounts = await words.evaluateAll(buttons =>
      buttons.map(button => Math.floor(button.offsetHeight / parseFloat(getComputedStyle(button).fontSize))),
    );
    assert.deepEqual(lineCounts, Array(12).fill(1));
  }
});
