// The page round the stage, on each screen: how much room it leaves, and that nothing of it is cut or out of reach.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { atStep, open, press, ready, stillness } from './support/page.js';
import { DESK, FULL_HD, OLD_PROJECTOR, PHONE, SHORT_PHONE, SIDEWAYS, TABLET, ZOOMED } from './support/screens.js';
import { link } from './support/site.js';

const MOORE = { in: '(a+b)*aba(a+b)*', run: 'moore', lang: 'fr' };

/** Lists the controls and the texts round the stage that overflow their box or the screen. */
const cutParts = page => page.evaluate(() => {
  const parts = document.querySelectorAll('.top button, .chain button, .player > button, .quiz button, .heading h1, .fitted');
  return [...parts].filter(part => {
    if (!part.checkVisibility()) return false;
    const { left, top, right, bottom } = part.getBoundingClientRect();
    const overflows = !part.matches('button') && (part.scrollHeight > part.clientHeight || part.scrollWidth > part.clientWidth);
    return overflows || left < 0 || top < 0 || right > document.documentElement.clientWidth || bottom > innerHeight;
  }).map(part => part.textContent);
});

/** Goes through the lesson, and returns the one place that the stage has at every step. */
async function stageThroughLesson(page) {
  const steps = Number(await page.getAttribute('main', 'data-steps'));
  const first = await page.locator('.stage').boundingBox();
  for (let step = 0; step < steps; step++) {
    if (step > 0) await page.keyboard.press('PageDown');
    await atStep(page, step);
    assert.deepEqual(await page.locator('.stage').boundingBox(), first, `step ${step}`);
    assert.deepEqual(await cutParts(page), [], `step ${step}`);
  }
  return first;
}

for (const [name, screen, presents, leastHeight] of [
  ['a slide', DESK, true, 570],
  ['a slide of 1024×768', OLD_PROJECTOR, true, 570],
  ['a slide of 1920×1080', FULL_HD, true, 800],
  ['a desk', DESK, false, 550],
  ['a tablet', TABLET, false, 900],
  ['a phone', PHONE, false, 610],
  ['a short phone', SHORT_PHONE, false, 470],
  ['a phone held sideways', SIDEWAYS, false, 280],
  ['a zoom of 200%', ZOOMED, false, 270],
]) {
  test(`on ${name}, the stage has its room and holds still, with and without questions, and nothing is cut`, async () => {
    const page = await open(link(MOORE), screen);
    if (presents) await page.keyboard.press('p');
    await page.locator(presents ? 'main.presenting' : 'main').waitFor();
    const { height } = await stageThroughLesson(page);
    assert(height >= leastHeight, `the stage is ${height} px high`);
    await page.keyboard.press('Home');
    await atStep(page, 0);
    await press(page, 'À moi');
    await page.locator('main[data-status=ready] .quiz').waitFor();
    await stageThroughLesson(page);
  });
}

test('the first visit shows its buttons and its first chip whole, in French, on a tablet and at a desk', async () => {
  for (const screen of [TABLET, DESK]) {
    const page = await open('', { ...screen, locale: 'fr-FR' });
    await stillness(page);
    for (const name of ['Partager', 'À moi', /^Expression/]) {
      // A button may be in the window, and still be clipped by a box round it or covered by another.
      const isWhole = await page.getByRole('button', { name }).first().evaluate(button => {
        const { left, right, top, height } = button.getBoundingClientRect();
        const endsShow = [left + 2, right - 2].every(x => button.contains(document.elementFromPoint(x, top + height / 2)));
        return endsShow && button.scrollWidth <= button.clientWidth;
      });
      assert(isWhole, `${name} at ${screen.viewport.width} px`);
    }
  }
});

test('a sentence is fitted again when the window changes', async () => {
  const page = await open(link(MOORE), DESK);
  await page.keyboard.press('p');
  await page.setViewportSize({ width: 600, height: 560 });
  await page.waitForFunction(() => document.querySelector('#narration').style.getPropertyValue('--fit'));
  assert.deepEqual(await cutParts(page), []);
});

test('on a phone, the menu has the chain, Help and how the lesson works, in either language', async () => {
  const page = await open(link({ ...MOORE, lang: 'en' }), PHONE);
  await press(page, 'Menu');
  await press(page, 'FR');
  await page.getByRole('button', { name: 'Déterminiser' }).first().waitFor();
  assert.deepEqual(await cutParts(page), []);
  await press(page, 'Le principe');
  await page.locator('.about p').first().waitFor();
  await press(page, 'Le principe');
  await press(page, 'Aide');
  await page.getByText('Début').waitFor();
  await press(page, 'Aide');
  await page.locator('.pill', { hasText: 'Thompson' }).click();
  await page.locator('.heading h1', { hasText: 'Thompson' }).waitFor();
  assert.equal(await page.locator('.site-menu').count(), 0);
});

test('on a phone, a long input and its argument keep to one line of the heading', async () => {
  const page = await open(link({ in: '(a+b)*aba(a+b)*', run: 'morphism', map: 'a = 0101, b = 1010 1010' }), PHONE);
  const { height } = await page.locator('.subject').boundingBox();
  assert(height < 24, `the line is ${height} px high`);
});

test('on a phone, Play starts from the menu, and is paused from the player', async () => {
  const page = await open(link(MOORE), PHONE);
  await press(page, 'Menu');
  await press(page, 'Faire défiler');
  await atStep(page, 1);
  await press(page, 'Pause');
  await page.getByRole('button', { name: 'Retour' }).waitFor();
});

test('on a phone, the heading leads to the input, and choosing an operation leads back to the stage', async () => {
  const page = await open(link(MOORE), PHONE);
  const isInView = selector => page.waitForFunction(selector => {
    const { top, bottom } = document.querySelector(selector).getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  }, selector);
  await page.tap('.subject');
  await isInView('#input');
  await page.tap('[data-operation=thompson]');
  await ready(page);
  await isInView('.stage');
});

test('a window that becomes small folds its top bar into the menu, where ? still finds Help', async () => {
  const page = await open(link(MOORE), DESK);
  await page.setViewportSize(ZOOMED.viewport);
  await page.locator('.opens-menu').waitFor();
  await page.keyboard.press('?');
  await page.locator('.help').waitFor();
});

test('axe finds nothing on a slide or on a phone', async () => {
  const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  for (const [screen, button, colorScheme] of [[DESK, 'Projeter', 'light'], [PHONE, 'Menu', 'dark'], [SIDEWAYS, 'À moi', 'light']]) {
    const page = await open(link({ ...MOORE, run: 'subsets', step: 2 }), { ...screen, colorScheme, reducedMotion: 'reduce' });
    await press(page, button);
    await ready(page);
    await stillness(page);
    await page.evaluate(axe);
    const found = await page.evaluate(async () => (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`));
    assert.deepEqual(found, [], button);
  }
});
