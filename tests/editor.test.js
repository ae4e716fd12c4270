import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { alerted, names, open, press, ready, says, stillness } from './support/page.js';
import { example, link } from './support/site.js';

const text = page => page.inputValue('#input');
const positions = page => page.locator('g.state').evaluateAll(all => all.map(state => `${state.dataset.name} ${state.style.transform}`));
const curves = page => page.locator('g.edge .curve').evaluateAll(all => all.map(curve => curve.getAttribute('d')));

/** A point on a state: its centre, or its rim at `outwards` = 1. */
async function on(page, name, outwards = 0) {
  await ready(page);
  await stillness(page);
  const box = await page.locator(`g.state[data-name="${name}"] .body`).boundingBox();
  return { x: box.x + box.width / 2, y: box.y + (box.height / 2) * (1 + outwards) };
}

async function drag(page, ...way) {
  await page.mouse.move(way[0].x, way[0].y);
  await page.mouse.down();
  for (const point of way.slice(1)) await page.mouse.move(point.x, point.y, { steps: 3 });
  await page.mouse.up();
}

async function keys(page, ...all) {
  for (const key of all) {
    await page.keyboard.press(key);
    await ready(page);
  }
}

/** Types the letters of a transition, once their box has opened. */
async function label(page, ...letters) {
  await page.waitForSelector('.writing .entry:focus');
  await keys(page, ...letters, 'Enter');
}

async function shared(page) {
  await press(page, 'Share');
  await page.getByText('Link copied').waitFor();
  return new URL(await page.evaluate(() => navigator.clipboard.readText())).hash;
}

test('an automaton is drawn by pointer, minimised, undone, and reopened with every position kept', async () => {
  const page = await open();
  await press(page, 'Draw');
  await page.getByText('Double-click to add a state').waitFor();
  await page.mouse.dblclick(420, 330);
  await page.mouse.dblclick(600, 420);
  await drag(page, await on(page, 'q0', 1), await on(page, 'q1'));
  await label(page, 'a');
  await drag(page, await on(page, 'q1', 1), { x: 780, y: 300 });
  await label(page, 'a');
  await drag(page, await on(page, 'q2', 1), { x: 820, y: 380 }, await on(page, 'q2'));
  await label(page, 'a');
  await page.keyboard.down('Shift');
  await drag(page, { x: 530, y: 230 }, { x: 860, y: 500 });
  await page.keyboard.up('Shift');
  await press(page, /^Final/);
  await ready(page);
  assert.equal(await text(page), 'states: q0 q1 q2\ninitial: q0\nfinal: q1 q2\nq0 -a-> q1\nq1 -a-> q2\nq2 -a-> q2\n');

  await keys(page, 'Escape');
  await page.mouse.click(400, 520);
  await drag(page, await on(page, 'q1'), { x: 600, y: (await on(page, 'q0')).y + 5 });
  assert.ok(Math.abs((await on(page, 'q1')).y - (await on(page, 'q0')).y) < 0.5, 'it snaps into line');
  const straight = await curves(page);
  await drag(page, { x: 510, y: (await on(page, 'q0')).y }, { x: 510, y: 400 });
  await ready(page);
  assert.notEqual((await curves(page))[0], straight[0]);
  const drawn = [await positions(page), await curves(page)];

  await press(page, 'Minimise');
  await keys(page, 'End');
  assert.deepEqual(await names(page), ['A', 'B']);
  await keys(page, 'Control+z', 'Control+z');
  assert.deepEqual(await curves(page), straight);
  await keys(page, 'Control+Shift+z');
  const reopened = await open(await shared(page));
  assert.deepEqual([await positions(reopened), await curves(reopened)], drawn);
});

test('an automaton is drawn by keyboard alone', async () => {
  const page = await open(link({ in: '# mine\ninitial:\nfinal:\n' }));
  await page.focus('svg.diagram');
  await keys(page, 'n', 'n', 'n', 'Backspace', 'Tab', 't', 'Tab', 'Enter', 'a', 'Enter');
  await keys(page, 'f', 't', 'Enter', 'a', ',', 'b', 'Enter', 'F2', 'e', 'n', 'd', 'Enter');
  assert.equal(await text(page), '# mine\nstates: q0 end\ninitial: q0\nfinal: end\nq0 -a-> end\nend -a,b-> end\n');
  const before = await on(page, 'end');
  await keys(page, 'ArrowDown', 'ArrowDown');
  assert.ok((await on(page, 'end')).y > before.y + 15);
  await keys(page, 'Control+a', 'Delete');
  assert.deepEqual(await names(page), []);
  await keys(page, 'Control+z');
  assert.deepEqual(await names(page), ['q0', 'end']);
});

test('touch adds states and transitions, and two fingers zoom', async () => {
  const page = await open(link({ in: 'initial:' }), { hasTouch: true });
  for (const x of [450, 450, 700, 700]) await page.touchscreen.tap(x, 350);
  await ready(page);
  await page.getByRole('button', { name: 'Transition' }).tap();
  await page.touchscreen.tap(450, 350);
  await keys(page, 'b', 'Enter');
  assert.match(await text(page), /q1 -b-> q0/);
  const apart = async () => (await on(page, 'q1')).x - (await on(page, 'q0')).x;
  const [before, screen] = [await apart(), await page.context().newCDPSession(page)];
  for (const [type, gap] of [['touchStart', 100], ['touchMove', 150], ['touchMove', 200], ['touchEnd']]) {
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints: gap ? [{ x: 500, y: 500 }, { x: 500 + gap, y: 500 }] : [] });
  }
  assert.equal(Math.round((await apart()) / before), 2);
});

test('the table edits the text, and a failed badge points at its reason', async () => {
  const page = await open(link({ in: example('ends-in-ab') }));
  await press(page, 'deterministic');
  await says(page, /^It is not deterministic: from p, the letter a leads both to p and to q/);
  assert.equal(await page.locator('g.edge.lit').count(), 2);
  await page.getByLabel('From p on a').fill('q');
  await keys(page, 'Enter');
  await page.getByText('✓ deterministic').waitFor();
  assert.match(await text(page), /p -b-> p\np -a-> q\nq -b-> r/);
  await page.getByLabel('Name of q').fill('r');
  await keys(page, 'Enter');
  await alerted(page, 'already a state named');
  assert.equal(await page.getByLabel('Name of q').inputValue(), 'q');
});

test('a small edit to the text moves little, and the link keeps that drawing', async () => {
  const page = await open(link({ in: example('six-states-to-four') }));
  const places = () => Promise.all([...'012345'].map(name => on(page, name)));
  const before = await places();
  await page.fill('#input', example('six-states-to-four') + '\n4 -c-> 0');
  await says(page, '{a,\u00a0b,\u00a0c}');
  assert.ok((await places()).every((place, index) => Math.hypot(place.x - before[index].x, place.y - before[index].y) < 60));
  assert.deepEqual(await positions(await open(await shared(page))), await positions(page));
});

test('a result can be dragged, and Tidy puts it back', async () => {
  const page = await open(link({ in: 'ab*', run: 'derivatives', step: 1 }));
  const before = await positions(page);
  await drag(page, await on(page, 'e₁'), { x: 700, y: 520 });
  await keys(page, 'ArrowRight', 'ArrowLeft');
  const moved = await positions(page);
  assert.deepEqual([moved[0] === before[0], moved[1] === before[1]], [true, false]);
  await press(page, 'Tidy');
  await ready(page);
  assert.deepEqual(await positions(page), before);
});

test('the step in view is exported in each format', async () => {
  const page = await open(link({ in: example('ends-in-ab'), run: 'subsets', step: 1 }));
  const exported = async name => {
    await press(page, 'Export');
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).last().click()]);
    return readFileSync(await download.path());
  };
  assert.equal((await exported('SVG')).toString().match(/class="state"/g).length, 2);
  assert.match((await exported('DOT')).toString(), /"\{p\}" -> "\{p,q\}" \[label="a"/);
  assert.match((await exported('TikZ')).toString(), /\\usetikzlibrary\{.*automata/);
  const png = await exported('PNG');
  assert.ok(Math.max(png.readUInt32BE(16), png.readUInt32BE(20)) >= 1500);
  await press(page, 'Export');
  await press(page, 'Copy as an image');
  await page.getByText('Image copied').waitFor();
  assert.deepEqual(await page.evaluate(async () => (await navigator.clipboard.read())[0].types), ['image/png']);
});

const BINARY = link({ in: 'initial: q0\nfinal: q2\nq0 -0-> q1\nq1 -1-> q2\n' });
const state = (page, name) => page.locator(`g.state[data-name="${name}"]`);
const middle = box => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('a selected state is filled, and gets no ring that would pass for that of a final one', async () => {
  const page = await open(BINARY);
  const fill = () => state(page, 'q1').locator('.body').evaluate(body => getComputedStyle(body).fill);
  const [before, at] = [await fill(), await on(page, 'q1')];
  await page.mouse.click(at.x, at.y);
  await page.locator('g.state[aria-pressed=true]').waitFor();
  assert.notEqual(await fill(), before);
  assert.equal(await state(page, 'q1').locator('.halo').evaluate(halo => getComputedStyle(halo).stroke), 'none');
});

test('an arrowhead is dragged to another state, and goes back if it is dropped on none', async () => {
  const page = await open(BINARY);
  const [before, last] = [await curves(page), await on(page, 'q2')];
  const head = middle(await page.locator('g.edge[data-from=q0] .head').boundingBox());
  await drag(page, head, { x: head.x - 40, y: head.y + 120 });
  await ready(page);
  assert.deepEqual(await curves(page), before);
  await drag(page, head, last);
  await page.waitForSelector('g.edge[data-from=q0][data-to=q2]', { state: 'attached' });
  assert.match(await text(page), /q0 -0-> q2\nq1 -1-> q2\n$/);
});

test('the box of a new transition covers no state, suggests the alphabet, and gives ε when left empty', async () => {
  const page = await open(BINARY);
  await drag(page, await on(page, 'q1', 1), await on(page, 'q0'));
  const box = page.getByLabel('Letters from q1 to q0');
  assert.equal(await box.getAttribute('placeholder'), '0, 1 or ε');
  for (const body of await page.locator('g.state .body').all()) assert.ok(!meet(await box.boundingBox(), await body.boundingBox()));
  await keys(page, 'Escape');
  assert.doesNotMatch(await text(page), /ε/);
  await drag(page, await on(page, 'q1', 1), await on(page, 'q0'));
  await label(page);
  await page.waitForSelector('g.edge[data-from=q1][data-to=q0]', { state: 'attached' });
  assert.match(await text(page), /q1 -ε-> q0/);
});

test('keys that come before the box of a transition has the focus are not lost', async () => {
  const page = await open(BINARY);
  // Events that are sent in one go all arrive before the page is drawn again.
  const loop = async (name, ...typed) => {
    const at = await on(page, name);
    await page.mouse.click(at.x, at.y);
    await keys(page, 't');
    await page.locator(`g.state[data-name="${name}"]`).evaluate((state, all) => {
      for (const key of all) state.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    }, ['Enter', ...typed]);
  };
  await loop('q2', 'n');
  await label(page, ',', 'm');
  await page.waitForSelector('g.edge[data-from=q2][data-to=q2]', { state: 'attached' });
  assert.match(await text(page), /q2 -(n, ?m|m, ?n)-> q2/);
  await loop('q0', 'x', 'Backspace', 'f', 'Enter');
  await page.waitForFunction(() => /q0 -f-> q0/.test(document.querySelector('#input').value));
  assert.equal((await names(page)).length, 3);
});

test('Tab goes round the states while a transition is being made', async () => {
  const page = await open(BINARY);
  const focused = () => page.evaluate(() => document.activeElement.dataset.name);
  const at = await on(page, 'q2');
  await page.mouse.click(at.x, at.y);
  await press(page, /^Transition/);
  const visited = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
    await keys(page, key);
    visited.push(await focused());
  }
  const round = await names(page), from = round.indexOf('q2');
  assert.deepEqual(visited, [1, 2, 3, 4, 3, 2].map(steps => round[(from + steps) % 3]));
  await keys(page, 'Enter', '0', 'Tab');
  await page.waitForSelector('g.edge[data-from=q2]', { state: 'attached' });
  assert.equal(await focused(), visited.at(-1));
});

test('a state of the editor has its index lowered, and says that it is initial or final', async () => {
  const page = await open(BINARY);
  await page.getByLabel('Name of q2').fill('q_4');
  await keys(page, 'Enter');
  assert.deepEqual([await state(page, 'q_4').textContent(), await state(page, 'q0').textContent()], ['q₄', 'q₀']);
  const said = await Promise.all(['q0', 'q1', 'q_4'].map(name => state(page, name).getAttribute('aria-label')));
  assert.deepEqual(said, ['q0, initial', 'q1', 'q_4, final']);
});

test('no cell of the table is cut at four columns', async () => {
  const page = await open(link({ in: 'initial: q0\nfinal: q2\nq0 -a,b,c,d-> q0, q1, q2\nq1 -a,d-> q0, q2\n' }));
  const cut = await page.locator('table .entry').evaluateAll(all => all.map(box =>
    box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > box.closest('.panel').getBoundingClientRect().right));
  assert.deepEqual(cut, Array(15).fill(false));
});

test('a hint speaks of tapping on a touch screen', async () => {
  const page = await open(link({ in: 'initial:', lang: 'fr' }), { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });
  assert.match(await page.locator('.hint').innerText(), /^Touchez/);
  await page.getByRole('button', { name: '+ État' }).tap();
  await ready(page);
  await page.getByRole('button', { name: 'Transition' }).tap();
  assert.equal(await page.locator('.hint').innerText(), 'Touchez l’état d’arrivée.');
});

test('the drawing keeps its card while states and letters are added', async () => {
  const page = await open(link({ in: 'initial:' }));
  const card = () => page.locator('.panel.drawing').boundingBox();
  const before = await card();
  await page.focus('svg.diagram');
  await keys(page, 'n', 'n', 'n', 'n', 'n', 'n', 'n', 't', 'Enter');
  await label(page, 'a', ',', 'b', ',', 'c');
  await page.getByLabel('From q6 on c').waitFor();
  assert.deepEqual(await card(), before);
});
