import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atStep, names, open, press, ready, said, says, stillness } from './support/page.js';
import { example, link } from './support/site.js';

const MOORE = { in: example('six-states-to-four'), run: 'moore' };

test('the first visit is a live example, in the language of the browser', async () => {
  const page = await open('', { locale: 'fr-FR' });
  assert.match(await said(page), /^Pour minimiser/);
  assert.equal((await names(page)).length, 9);
  await press(page, 'EN');
  await says(page, 'To minimise');
  await press(page, 'Examples');
  await press(page, /^Words that end in ab/);
  await says(page, '{p}');
});

test('states are solid outlines, arrows are unfilled lines, and only a lit state has its halo', async () => {
  const page = await open(link({ in: example('ends-in-ab'), run: 'subsets', step: 2 }));
  const style = (selector, name) => page.locator(selector).first().evaluate((shape, name) => getComputedStyle(shape)[name], name);
  assert.equal(await style('.state .body', 'strokeDasharray'), 'none');
  assert.equal(await style('.edge .curve', 'fill'), 'none');
  assert.equal(await style('.state:not(.lit, .ensuing) .halo', 'visibility'), 'hidden');
  assert.equal(await style('.state.lit .halo', 'visibility'), 'visible');
});

test('keys and buttons step both ways, and going back shows what was shown', async () => {
  const page = await open(link({ in: '(a+b)*aba(a+b)*', run: 'derivatives', step: 3 }));
  const shown = () => page.evaluate(() => [document.querySelector('.stage').textContent, [...document.querySelectorAll('.edge path')].map(path => path.getAttribute('d'))]);
  const before = await shown();
  await page.keyboard.press('ArrowRight');
  await press(page, 'Next');
  await atStep(page, 5);
  assert.notDeepEqual(await shown(), before);
  await press(page, 'Back');
  await page.keyboard.press('ArrowLeft');
  await atStep(page, 3);
  assert.deepEqual(await shown(), before);
  await page.keyboard.press('Home');
  await atStep(page, 0);
  await page.keyboard.press('End');
  await says(page, 'It is not minimal');
  await press(page, 'Reduce it to');
  await says(page, 'To minimise');
});

test('a step that was worked out ahead shows at once, as a link to it would', async () => {
  const script = () => {
    const post = Worker.prototype.postMessage;
    window.replies = 0;
    Worker.prototype.postMessage = function (message) {
      this.onmessage = () => window.replies++;
      if (!window.isCut) post.call(this, message);
    };
  };
  const linked = await said(await open(link({ ...MOORE, step: 4 })));
  const page = await open(link({ ...MOORE, step: 3 }), { script });
  // The name of the build, the step, and its two neighbours.
  await page.waitForFunction(() => (window.isCut = window.replies >= 4));
  await page.keyboard.press('ArrowRight');
  await atStep(page, 4);
  assert.equal(await said(page), linked);
});

test('the working of a derivative shows its result', async () => {
  const page = await open(link({ in: '(a+b)*aba(a+b)*', run: 'derivatives', step: 4 }));
  const [card, result] = await Promise.all(['.worksheet', '.worksheet .line'].map(selector => page.locator(selector).last().boundingBox()));
  assert(result.y + result.height <= card.y + card.height);
});

test('a step draws in what it adds, and nothing else', async () => {
  const page = await open(link({ in: example('ends-in-ab'), run: 'subsets' }));
  await page.evaluate(() => addEventListener('animationstart', event => (window.drawn ??= new Set()).add(event.target.closest('g').dataset.name ?? 'edge')));
  await page.keyboard.press('ArrowRight');
  await page.waitForFunction(() => window.drawn?.size >= 2);
  assert.deepEqual(await page.evaluate(() => [...window.drawn].sort()), ['edge', '{p,q}']);
});

test('an operation that drops a finished lesson says that it starts from the input', async () => {
  const page = await open(link({ in: example('grammar-arithmetic'), run: 'remove-left-recursion', step: 'last' }));
  await page.locator('.side .search').fill('LL(1)');
  await page.click('.side [data-operation=ll1]');
  await page.getByText('This starts again from the input').waitFor();
});

test('Space plays to the end, and the scrubber goes to a chapter', async () => {
  const page = await open(link({ ...MOORE, step: 4 }));
  await press(page, '×1');
  await press(page, '×2');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await atStep(page, 7);
  await page.getByRole('button', { name: 'Play' }).waitFor();
  await page.locator('.track div', { hasText: 'Π₁' }).click({ position: { x: 40, y: 18 } });
  await atStep(page, 2);
});

test('equivalent states glide together, unless motion is unwanted', async () => {
  for (const [reducedMotion, glides] of [['no-preference', true], ['reduce', false]]) {
    const page = await open(link({ ...MOORE, step: 6 }), { reducedMotion });
    await page.evaluate(() => addEventListener('transitionrun', event => (window.glided ||= event.target.matches('.merged') && event.propertyName === 'transform')));
    await page.keyboard.press('End');
    await atStep(page, 7);
    await page.evaluate(() => new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    assert.equal(await page.evaluate(() => Boolean(window.glided)), glides);
    assert.deepEqual((await names(page)).sort(), ['A', 'B', 'C', 'D']);
  }
});

test('clicking two states compares them, and pointing at one marks its row', async () => {
  const page = await open(link({ ...MOORE, step: 1 }));
  await page.click('g.state[data-name="0"] text');
  await page.click('g.state[data-name="3"] text');
  await page.getByText('0 and 3 are in different classes from').waitFor();
  await stillness(page);
  const marked = await page.locator('tbody tr').evaluateAll(rows => rows.filter(row => getComputedStyle(row).backgroundColor !== getComputedStyle(rows.at(-1)).backgroundColor).map(row => row.cells[0].textContent));
  assert.deepEqual(marked, ['3']);
});

test('a minimal automaton is one click away, each link can be revisited, and a result can become the input', async () => {
  const page = await open(link({ in: 'ab*' }));
  await press(page, 'Minimise');
  await says(page, 'To minimise');
  assert.equal(await page.locator('.chain .inserted').count(), 2);
  await page.locator('.chain').getByRole('button', { name: 'Thompson' }).click();
  await says(page, 'The letter a');
  assert.equal(await page.textContent('.text-box mark'), 'a');
  await press(page, 'then…');
  await press(page, 'Make this result the input');
  await says(page, 'This automaton has 6');
  assert.match(await page.inputValue('#input'), /0 -a-> 1/);
});

test('a diagram pans, zooms and fits again', async () => {
  const page = await open(link(MOORE));
  const box = async () => {
    await stillness(page);
    return page.locator('g.state .body').first().boundingBox();
  };
  const [fitted, stage] = [await box(), await page.locator('svg.diagram').boundingBox()];
  await page.mouse.move(stage.x + 10, stage.y + 10);
  await page.mouse.down();
  await page.mouse.move(stage.x + 60, stage.y + 10, { steps: 3 });
  await page.mouse.up();
  assert.equal(Math.round((await box()).x - fitted.x), 50);
  await press(page, 'Zoom in');
  assert.ok((await box()).width > 1.2 * fitted.width);
  await press(page, 'Fit');
  assert.deepEqual(await box(), fitted);
  await ready(page);
});
