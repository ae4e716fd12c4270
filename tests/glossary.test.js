import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atStep, open, press } from './support/page.js';
import { example, link } from './support/site.js';

const COMPLEMENT = { in: example('even-a'), run: 'complement' };
const card = page => page.getByRole('dialog', { name: /^Gloss/ });
const term = (page, words, within = '#narration') => page.locator(`${within} .term`, { hasText: words });
const hasFocus = locator => locator.evaluate(element => element === document.activeElement);

test('a term looks like the text round it, and opens its definition until a click elsewhere or the next step', async () => {
  const page = await open(link(COMPLEMENT));
  const colour = locator => locator.evaluate(element => getComputedStyle(element).color);
  assert.equal(await colour(term(page, 'deterministic')), await colour(page.locator('#narration')));
  await term(page, 'deterministic').click();
  await card(page).getByText('has one initial state').waitFor();
  await term(page, /^complete$/).click();
  await card(page).getByText('no word gets stuck').waitFor();
  await page.locator('#input').click();
  await card(page).waitFor({ state: 'detached' });
  await term(page, 'deterministic').click();
  await card(page).waitFor();
  await page.keyboard.press('ArrowRight');
  await atStep(page, 1);
  assert.equal(await card(page).count(), 0);
});

test('the keyboard opens a definition, and Escape gives the focus back to its term', async () => {
  const page = await open(link(COMPLEMENT));
  for (const key of ['Enter', 'Space']) {
    await term(page, 'deterministic').press(key);
    await card(page).getByText('has one initial state').waitFor();
    assert.ok(await hasFocus(card(page)));
    await page.keyboard.press('Escape');
    await card(page).waitFor({ state: 'detached' });
    assert.ok(await hasFocus(term(page, 'deterministic')));
  }
  await atStep(page, 0);
});

test('on a phone a definition is wholly in view, and leads to the whole glossary', async () => {
  const viewport = { width: 390, height: 844 };
  const page = await open(link({ ...COMPLEMENT, lang: 'fr' }), { viewport, hasTouch: true, isMobile: true });
  await term(page, 'déterministe').tap();
  await card(page).getByText('un seul état initial').waitFor();
  const { x, y, width, height } = await card(page).boundingBox();
  assert.ok(x >= 0 && y >= 0 && x + width <= viewport.width && y + height <= viewport.height);
  await press(page, 'Consulter le glossaire');
  await card(page).getByText('symboles directeurs', { exact: true }).waitFor();
  await press(page, 'Fermer');
  await card(page).waitFor({ state: 'detached' });
});

test('a term of "How it works" leaves that panel open, and Help has the glossary to search', async () => {
  const page = await open(link(COMPLEMENT));
  await press(page, 'How it works');
  await term(page, 'deterministic', '.about').click();
  await card(page).getByText('has one initial state').waitFor();
  assert.ok(await page.locator('.about').isVisible());
  await press(page, 'Help');
  await press(page, 'Read the glossary');
  await page.getByLabel('Find a term').pressSequentially('nullable');
  assert.deepEqual(await card(page).locator('dt').allTextContents(), ['nullable']);
});
