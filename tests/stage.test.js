// How the stage copes when a lesson has more than it has room for.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faultsOfTheStep } from './support/legibility.js';
import { atStep, open, ready } from './support/page.js';
import { PHONE } from './support/screens.js';
import { example, link } from './support/site.js';

const cardsOf = page => page.locator('#stage > .card').evaluateAll(cards => cards.map(card => card.getAttribute('style')));

test('a long table folds by whole rows, says how many more there are, and follows the step', async () => {
  const keys = { in: '(a+b)*aba(a+b)*', run: 'remove-epsilon' };
  const page = await open(link({ ...keys, step: 19 }), { reducedMotion: 'reduce' });
  const above = page.locator('.table .more.above');
  await above.waitFor();
  assert.deepEqual(await page.evaluate(faultsOfTheStep, { working: 18, smallest: 12 }), []);
  const hidden = Number(await above.getAttribute('data-more'));
  const firstInView = await page.locator('.table .scroller').evaluate(frame => {
    const top = frame.querySelector('thead th').getBoundingClientRect().bottom;
    return Number([...frame.querySelectorAll('[data-row]')].find(row => row.getBoundingClientRect().top >= top - 2).dataset.row);
  });
  assert.equal(hidden, firstInView);

  await above.click();
  await page.waitForFunction(before => Number(document.querySelector('.table .more.above').dataset.more ?? 0) < before, hidden);
  await page.keyboard.press('ArrowRight');
  await atStep(page, 20);
  assert.deepEqual(await page.evaluate(faultsOfTheStep, { working: 18, smallest: 12 }), []);
});

test('on a phone a panel waits behind a tab, and stays in view once it is chosen', async () => {
  const page = await open(link({ in: '(a+b)*aba(a+b)*', run: 'subsets', step: 5 }), PHONE);
  const waiting = page.getByRole('tab', { selected: false }).first();
  const name = await waiting.textContent();
  const cards = await cardsOf(page);
  await waiting.tap();
  await page.getByRole('tab', { name, selected: true }).waitFor();
  await page.getByRole('button', { name: 'Next' }).tap();
  await atStep(page, 6);
  assert.equal(await page.getByRole('tab', { name, selected: true }).count(), 1);
  assert.deepEqual(await cardsOf(page), cards);
});

test('a working is aligned on its relations, and is a list for a screen reader', async () => {
  const page = await open(link({ in: '(a+b)*aba(a+b)*', run: 'derivatives', step: 4 }));
  const lines = page.locator('.panel.lines').last().getByRole('listitem');
  const starts = await lines.locator('.right').evaluateAll(sides => sides.map(side => Math.round(side.getBoundingClientRect().left)));
  assert.ok(starts.length > 2);
  assert.equal(new Set(starts).size, 1);
  assert.match(await lines.first().textContent(), /^b⁻¹e₁\s=\s/);
});

test('a terminal that is a sign is boxed', async () => {
  const page = await open(link({ in: example('grammar-arithmetic-ll1'), run: 'first', step: 'last' }));
  assert.ok((await page.locator('#stage td .terminal').allTextContents()).includes('('));
});

test('the cards hold still while an automaton is edited', async () => {
  const page = await open(link({ in: example('ends-in-ab') }));
  const cards = await cardsOf(page);
  await page.fill('#input', `${example('ends-in-ab')}\nr -a-> s\ns -b-> t\nt -a,b-> p`);
  await page.locator('g.state[data-name=t]').waitFor();
  await ready(page);
  assert.deepEqual(await cardsOf(page), cards);
});
