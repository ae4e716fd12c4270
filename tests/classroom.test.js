import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { addressHolds, atStep, open, press, said, says, stillness } from './support/page.js';
import { DESK, PHONE, SIDEWAYS } from './support/screens.js';
import { example, link } from './support/site.js';

const MOORE = { in: example('six-states-to-four'), run: 'moore' };
const told = (page, words) => page.locator('.feedback', { hasText: words }).waitFor();

async function answer(page, text) {
  await page.getByLabel('Your answer').fill(text);
  await page.keyboard.press('Enter');
}

for (const [kind, keys, wrong, why, right] of [
  ['subsets', { in: example('a-then-b-then-c'), run: 'subsets', step: 1 }, '1', '2 is missing: an ε-transition leads there from 1', '{2, 1}'],
  ['Moore', { ...MOORE, step: 3 }, '0 1', '1 does not belong: on b, it goes into C, while 0 goes into A', '0'],
  ['derivatives', { in: example('four-derivatives'), run: 'derivatives', step: 1 }, 'a*b', 'does not contain ε', '(a*b)*'],
  ['a derivative by the names of states', { in: '(a+b)*ab', run: 'derivatives', step: 0 }, 'e', 'does not contain b', 'e+b'],
  ['ε-closure', { in: example('a-then-b-then-c'), run: 'remove-epsilon', step: 0 }, '2', 'contains the states that it starts from', '1,2'],
  ['ε-removal', { in: example('a-then-b-then-c'), run: 'remove-epsilon', step: 2 }, '∅', '2 is missing', '2'],
  ['the next unknown', { in: example('three-equations'), run: 'arden', step: 0 }, 'X0', 'must stay to the end', 'X2'],
  ['Arden', { in: example('three-equations'), run: 'arden', order: 1, step: 1 }, 'aa*bX2', 'lacks the term b X2', '(1+aa*)bX2'],
  ['FIRST', { in: example('grammar-nullable-left-recursion'), run: 'first', step: 1 }, 'ε', 'a is missing', 'a'],
  ['FOLLOW', { in: example('grammar-anbn'), run: 'follow', step: 0 }, '$ a b', 'a does not belong', 'b $'],
]) {
  test(`a question on ${kind} explains a wrong answer and takes a right one`, async () => {
    const page = await open(link(keys));
    await press(page, 'Let me try');
    await answer(page, wrong);
    await told(page, why);
    await answer(page, right);
    await atStep(page, keys.step + 1);
    await page.getByText('✓ Right').waitFor();
  });
}

test('states are picked in the drawing, and wrong answers earn a hint, then the answer', async () => {
  const page = await open(link({ in: example('ends-in-ab'), run: 'subsets' }));
  await press(page, 'Let me try');
  await page.click('.pickable g.state[data-name=q] text');
  await page.locator('.pickable g.state.lit[data-name=q]').waitFor();
  for (const help of ['p is missing', 'Hint: follow', 'The answer is {p, q}']) {
    await press(page, 'Check');
    await told(page, help);
  }
  await page.click('.pickable g.state[data-name=p] text');
  await press(page, 'Check');
  await atStep(page, 1);
  await press(page, 'Another like this');
  await atStep(page, 0);
  assert.notEqual(await page.inputValue('#input'), example('ends-in-ab'));
  await page.getByText('which states does a lead to').waitFor();
});

test('an answer that cannot be read costs no try', async () => {
  const page = await open(link({ in: example('ends-in-ab'), run: 'subsets' }));
  await press(page, 'Let me try');
  for (const name of ['x', 'y', 'z']) {
    await answer(page, name);
    await told(page, `Nothing here is named “${name}”`);
  }
  await answer(page, 'q');
  await told(page, 'p is missing');
  assert.doesNotMatch(await page.textContent('.feedback'), /Hint|The answer/);
});

test('names may be typed in either case, and a stray letter is a slip', async () => {
  const moore = await open(link({ in: '(a+b)*aba(a+b)*', run: 'moore', step: 1 }));
  await press(moore, 'Let me try');
  await answer(moore, 's0;s1; s2');
  await atStep(moore, 2);
  const derivatives = await open(link({ in: '(a+b)*abb', run: 'derivatives' }));
  await press(derivatives, 'Let me try');
  await answer(derivatives, 'x+bb');
  await told(derivatives, '“x” is not a letter');
});

test('the ∅ that an exercise starts from is typed over', async () => {
  const page = await open(link({ in: '∅' }));
  await page.click('#input');
  await page.keyboard.type('ab');
  assert.equal(await page.inputValue('#input'), 'ab');
});

test('an exercise goes from its making to its solving', async () => {
  const teacher = await open(link({ in: '(a+b)*a' }));
  await press(teacher, 'Share');
  await teacher.getByText('Set as an exercise').click();
  await teacher.getByLabel('Statement').fill('Words that <b>end</b> in a.');
  await teacher.getByLabel('The student gives').selectOption('minimal');
  await press(teacher, 'Make the exercise');
  await addressHolds(teacher, '#z=');

  const student = await open(new URL(teacher.url()).hash);
  await student.getByText('Words that <b>end</b> in a. Give a minimal').waitFor();
  assert.match(await student.inputValue('#input'), /^alphabet: a b$/m);
  await student.fill('#input', 'initial: p\nfinal: q\np a q\np b p\nq a q');
  await press(student, 'Check my answer');
  await says(student, 'Your answer rejects aba');
  await press(student, 'See how it is read');
  await says(student, 'We read aba');
  await student.fill('#input', 'initial: p\nfinal: q r\np a q\np b p\nq a r\nq b p\nr a r\nr b p');
  await press(student, 'Check my answer');
  await says(student, 'it can be done with 2');
  await student.fill('#input', 'initial: p\nfinal: q\np a q\np b p\nq a q\nq b p');
  await press(student, 'Check my answer');
  await says(student, '✓ Right');
  await student.waitForTimeout(700);
  await says(await open(new URL(student.url()).hash), '✓ Right');
  await press(student, 'My work');
  assert.equal(await student.locator('.library li').count(), 1);
});

test('one key presents, a clicker steps, and the class can be asked before it sees a step', async () => {
  const page = await open(link({ in: example('ends-in-ab'), run: 'subsets' }));
  await page.keyboard.press('p');
  await page.locator('#input').waitFor({ state: 'detached' });
  const drawn = () => page.locator('.stage g.state[data-name="{p,q}"]').count();
  await page.keyboard.press('h');
  await says(page, 'Show the answer');
  assert.deepEqual([await page.getAttribute('main', 'data-step'), await drawn()], ['0', 0]);
  assert.doesNotMatch(await page.textContent('.stage'), /p,\s*q/);
  const question = await said(page);
  await page.keyboard.press('PageDown');
  await atStep(page, 1);
  await page.locator('.stage g.state[data-name="{p,q}"]').waitFor();
  assert.doesNotMatch(await said(page), /Show the answer/);
  await page.keyboard.press('PageDown');
  await says(page, 'Show the answer');
  assert.equal(await page.getAttribute('main', 'data-step'), '1');
  assert.notEqual(await said(page), question);
  await page.keyboard.press('Escape');
  await press(page, 'Stop asking');
  await page.keyboard.press('PageDown');
  await atStep(page, 2);
});

test('a slide has the title, the input and the topic, and can say how the lesson works', async () => {
  const page = await open(link({ in: '(a+b)*ab', run: 'equivalent', with: 'a*b', step: 1 }));
  const title = await page.locator('.pill[aria-current]').evaluate(pill => pill.firstChild.data);
  await page.keyboard.press('p');
  assert.equal(await page.textContent('.heading h1'), title);
  assert.match(await page.textContent('.subject'), /^\(a\s\+\sb\).ab\s+and\s+a.b$/);
  assert.match(await page.textContent('.topic'), /\S/);
  await press(page, 'How it works');
  await page.locator('.about p').first().waitFor();
  await page.keyboard.press('Escape');
  await page.locator('.about').waitFor({ state: 'detached' });
  assert(await page.isVisible('main.presenting'), 'Escape closes the panel alone');
});

test('a chapter is skipped by Shift and an arrow, and by a clicker', async () => {
  const page = await open(link({ in: '(a+b)*abb', run: 'subsets' }));
  const atChapter = rank => page.waitForSelector(`main[data-status=ready] .track > .now:nth-child(${rank})`);
  await page.keyboard.press('p');
  await page.keyboard.press('Shift+ArrowRight');
  await atChapter(2);
  // A key that is already down repeats.
  for (let repeats = 0; repeats < 8; repeats++) await page.keyboard.down('PageDown');
  await page.keyboard.up('PageDown');
  await atChapter(3);
  await page.keyboard.press('b');
  await atChapter(4);
  await page.keyboard.press('Shift+ArrowLeft');
  await atChapter(3);
});

test('the menu opens on fine steps, and the switch goes there and back at a desk, on a slide and on a phone', async () => {
  const page = await open(link({ in: '(a+b)*ab' }));
  await page.click('[data-operation=subsets]');
  await addressHolds(page, 'detail=rules');
  for (const [device, key] of [[DESK], [DESK, 'p'], [PHONE], [SIDEWAYS]]) {
    const page = await open(link({ in: '(a+b)*ab', run: 'subsets', step: 3 }), device);
    const turned = checked => page.getByRole('switch', { name: 'Every detail', checked });
    if (key) await page.keyboard.press(key);
    await turned(false).click();
    await turned(true).waitFor();
    assert(await page.getAttribute('main', 'data-step') > 3);
    await page.keyboard.press('d');
    await turned(false).waitFor();
    await atStep(page, 3);
    await page.context().close();
  }
});

test('the keyboard reaches the questions at once, and keeps its place at a step that has none', async () => {
  const page = await open(link({ ...MOORE, step: 3 }));
  const focused = selector => page.locator(`${selector}:focus`).waitFor();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await focused('.try');
  await page.keyboard.press('Enter');
  await focused('.quiz input');
  await page.keyboard.type('0\n');
  await atStep(page, 4);
  const steps = Number(await page.getAttribute('main', 'data-steps'));
  await page.evaluate(hash => (location.hash = hash), link({ ...MOORE, step: steps - 2 }));
  await page.getByText('There is no question').waitFor();
  await focused('.quiz input');
  await page.keyboard.press('Enter');
  await atStep(page, steps - 1);
  await page.keyboard.press('q');
  await focused('.player .next');
});

test('the scrubber tells a screen reader the step and its chapter', async () => {
  const page = await open(link({ ...MOORE, step: 2, lang: 'fr' }));
  const expected = `Étape 3 sur ${await page.getAttribute('main', 'data-steps')}, ${await page.textContent('.track .now')}`;
  assert.equal(await page.getByRole('slider').getAttribute('aria-valuetext'), expected);
});

test('Share has a QR code, or says why not, and a frame that opens a compact view', async () => {
  const page = await open(link({ ...MOORE, step: 2 }));
  await press(page, 'Share');
  await page.locator('.qr svg').waitFor();
  const source = /src="([^"]*)"/.exec(await page.getByLabel('iframe').inputValue())[1].replaceAll('&amp;', '&');
  const framed = await open(new URL(source).hash, { viewport: { width: 800, height: 560 } });
  assert.deepEqual([await framed.locator('#input').count(), await said(framed)], [0, await said(page)]);
  const noise = Array.from({ length: 900 }, (_, index) => (index ** 3 % 1009).toString(36)).join('');
  const long = await open(link({ in: noise }));
  await press(long, 'Share');
  await long.getByText('too long for a QR code').waitFor();
});

test('the gallery is searched, a lesson says how it works, and ? shows the keys', async () => {
  const page = await open();
  await press(page, 'Examples');
  await page.getByLabel('Find an example').fill('wolf');
  await page.locator('.gallery img').waitFor();
  await press(page, 'ferryman');
  await says(page, 'gfcgwfg');
  await press(page, 'How it works');
  await page.getByText('To list the words').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('?');
  await page.getByText('the class answers first').waitFor();
});

test('the worked solution prints whole, with names as text', async () => {
  const page = await open(link({ in: 'initial: "<i>p"\nfinal: q\n"<i>p" -a-> q', run: 'moore' }), { script: () => (window.print = () => {}) });
  await press(page, 'Export');
  await press(page, 'Print');
  await page.locator('#handout svg').first().waitFor({ state: 'attached' });
  await page.emulateMedia({ media: 'print' });
  assert.notEqual(await page.locator('#handout .edge path').nth(1).evaluate(head => getComputedStyle(head).fill), 'none');
  assert.equal(await page.locator('#handout .state').first().evaluate(state => getComputedStyle(state).animationName), 'none');
  assert.deepEqual([await page.isVisible('main'), await page.locator('#handout i').count()], [false, 0]);
  assert.match(await page.innerText('#handout'), /<i>p[^]*minimal automaton/);
});

test('axe finds nothing, in light and in dark', async () => {
  const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  const views = [
    [{ ...MOORE, step: 4 }, 'Let me try'],
    [{ in: example('ends-in-ab') }, 'Share'],
    [{ in: '(a+b', run: 'moore' }, 'Help'],
    [{ in: example('grammar-anbn'), run: 'derive', step: 2 }, 'Examples'],
    [{ in: example('grammar-dangling-else'), run: 'll1', step: 'last' }, 'My work'],
  ];
  for (const colorScheme of ['light', 'dark']) {
    for (const [keys, button] of views) {
      const page = await open(link(keys), { colorScheme, status: keys.in === '(a+b' ? 'error' : 'ready' });
      await press(page, button);
      if (button === 'Examples') await page.locator('.gallery img').first().waitFor();
      await stillness(page);
      await page.evaluate(axe);
      const found = await page.evaluate(async () => (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`));
      assert.deepEqual(found, [], `${colorScheme}, ${button}`);
      await page.context().close();
    }
  }
});

test('on a phone, a drawing that is still growing is shown close enough to read', async () => {
  const page = await open(link({ in: '(a+b)*abb', run: 'subsets', step: 1 }), { viewport: { width: 390, height: 700 }, hasTouch: true });
  await page.getByRole('tab', { name: 'Deterministic' }).click();
  await stillness(page);
  const card = await page.locator('.figure').last().boundingBox();
  for (const state of await page.locator('.figure').last().locator('.body').all()) {
    const { x, y, width, height } = await state.boundingBox();
    assert(height > 24, `a state is ${height} px high`);
    assert(x > card.x && y > card.y && x + width < card.x + card.width && y + height < card.y + card.height);
  }
});
