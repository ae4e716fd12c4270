// Drawings and trees that are too large to be read whole, and what a screen reader is told of a drawing.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atStep, open, press } from './support/page.js';
import { SIDEWAYS } from './support/screens.js';
import { example, link } from './support/site.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, reducedMotion: 'reduce' };
const LENGTH = 40;
const CHAIN = ['initial: 0', `final: ${LENGTH}`, ...Array.from({ length: LENGTH }, (_, index) => `${index} -a-> ${index + 1}`)].join('\n');

/** The size in pixels of the smallest text that is drawn. */
const smallest = page => page.locator('.viewport svg text').evaluateAll(all =>
  Math.min(...all.map(text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a)));

/** Whether there are such shapes, and all are wholly in their card. */
const inView = (page, selector) => page.locator(selector).evaluateAll(all => all.length > 0 && all.every(shape => {
  const [box, card] = [shape, shape.closest('.viewport')].map(element => element.getBoundingClientRect());
  return box.left >= card.left && box.right <= card.right && box.top >= card.top && box.bottom <= card.bottom;
}));

test('a large drawing stays legible, follows the step, and moves only now and then', async () => {
  const page = await open(link({ in: CHAIN, run: 'accepts', word: 'a'.repeat(LENGTH), step: 1 }), PHONE);
  const cameras = new Set();
  for (let step = 1; step <= LENGTH; step++) {
    await atStep(page, step);
    assert.ok(await inView(page, 'g.state.lit .body'), `step ${step}`);
    assert.ok(await smallest(page) > 10.9);
    cameras.add(await page.getAttribute('.camera', 'style'));
    await page.keyboard.press('ArrowRight');
  }
  assert.ok(cameras.size > 1 && cameras.size < LENGTH / 2, `${cameras.size} views`);
});

test('Fit shows all of a large drawing, and then follows the step again', async () => {
  const page = await open(link({ in: CHAIN, run: 'accepts', word: 'a'.repeat(LENGTH), step: 20 }), PHONE);
  await page.locator('.beyond').first().waitFor();
  await press(page, 'Fit');
  await page.locator('.beyond').first().waitFor({ state: 'detached' });
  await page.keyboard.press('ArrowRight');
  await atStep(page, 21);
  assert.ok(await inView(page, 'g.state .body'));
  await press(page, 'Fit');
  await page.locator('.beyond').first().waitFor();
  assert.ok(await smallest(page) > 10.9 && await inView(page, 'g.state.lit .body'));
});

test('Fit is offered only when it would change the view', async () => {
  const small = link({ in: 'initial: p\nfinal: q\np -a-> q', run: 'accepts', word: 'a' });
  const phone = await open(small, SIDEWAYS);
  await phone.locator('g.state').first().waitFor();
  assert.equal(await phone.locator('.tools button:visible').count(), 0);

  const page = await open(small);
  const fit = page.getByLabel('Fit', { exact: true });
  await page.locator('g.state').first().waitFor();
  assert.ok(await fit.isHidden());
  await press(page, 'Zoom in');
  await fit.click();
  await fit.waitFor({ state: 'hidden' });
});

test('the keyboard reaches every state of a large drawing that is being edited', async () => {
  const page = await open(link({ in: CHAIN }), PHONE);
  await page.locator('.beyond').first().waitFor();
  await page.focus('svg.diagram');
  for (let count = 0; count <= LENGTH; count++) {
    await page.keyboard.press('Tab');
    assert.ok(await inView(page, 'g.state:focus .body'), `state ${count}`);
  }
});

test('a large tree stays legible until Fit shows all of it', async () => {
  const word = '('.repeat(12) + 'NUM' + ')'.repeat(12);
  const page = await open(link({ in: example('grammar-arithmetic'), run: 'derive', word, step: 30 }), PHONE);
  await page.locator('.beyond').first().waitFor();
  assert.ok(await smallest(page) > 10.9 && await inView(page, '.node.lit rect'));
  await press(page, 'Fit');
  await page.locator('.beyond').first().waitFor({ state: 'detached' });
  assert.ok(await inView(page, '.node rect'));
});

test('the table that describes a drawing says what is lit', async () => {
  const page = await open(link({ in: 'initial: p\nfinal: q\np -a-> q\nq -b-> q', run: 'accepts', word: 'ab', step: 1 }));
  const cells = await page.locator('.viewport .unseen :is(th[scope=row], td)').allTextContents();
  assert.deepEqual(cells.slice(1), ['a to q (highlighted)', 'q, final (highlighted)', 'b to q']);
});
