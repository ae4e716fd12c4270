// Opening files, and each way of losing work.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { alerted, names, open, press, ready, says } from './support/page.js';
import { link } from './support/site.js';

const JFLAP = `<?xml version="1.0"?><structure><type>fa</type>
  <state id="0" name="p"><x>0</x><y>0</y><initial/></state><state id="1" name="q"><x>0</x><y>150</y><final/></state>
  <transition><from>0</from><to>1</to><read>a,b</read></transition></structure>`;

const stored = page => page.evaluate(() => Object.values(localStorage).map(raw => decodeURIComponent(/in=([^&]*)/.exec(raw)?.[1] ?? raw)).sort());
const choose = (page, name, contents) => page.setInputFiles('input[type=file]', { name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });

async function holds(page, wanted) {
  for (let tries = 0; tries < 100 && JSON.stringify(await stored(page)) !== JSON.stringify(wanted); tries++) await page.waitForTimeout(100);
  assert.deepEqual(await stored(page), wanted);
}

async function type(page, text) {
  await page.fill('#input', text);
  await ready(page);
}

test('typing over the whole input starts a new piece, and changing it does not', async () => {
  const page = await open();
  await type(page, '(ab+ba)*');
  await type(page, '(ab+ba)*b');
  await holds(page, ['(ab+ba)*b']);
  await type(page, 'S->aSb|c');
  await holds(page, ['(ab+ba)*b', 'S->aSb|c']);
});

test('a file opens with its positions, and its guess can be overruled', async () => {
  const page = await open();
  await choose(page, 'homework.jff', JFLAP);
  await alerted(page, 'JFLAP');
  await says(page, 'This automaton has 2');
  const places = await page.locator('g.state').evaluateAll(all => all.map(state => new DOMMatrix(state.style.transform).e));
  assert.equal(places[0], places[1]);
  await page.locator('[role=alert] .link').first().click();
  await says(page, 'This automaton has 4');
  await press(page, 'My work');
  assert.equal(await page.getByLabel('Name', { exact: true }).inputValue(), 'homework');
});

test('dropping and pasting open files too, and a bad one changes nothing', async () => {
  const page = await open(link({ in: 'ab' }));
  await choose(page, 'machine.jff', '<structure><type>pda</type></structure>');
  await alerted(page, 'pushdown');
  assert.equal(await page.inputValue('#input'), 'ab');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([';a\n->x;y\n*y;'], 'table.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await says(page, 'This automaton');
  assert.deepEqual(await names(page), ['x', 'y']);
  await page.evaluate(() => navigator.clipboard.writeText('digraph { s [shape=point]; s -> u; u -> u [label=a] }'));
  await page.focus('#input');
  await page.keyboard.press('Control+v');
  await says(page, 'This automaton has 1');
});

test('our own file keeps the whole document', async () => {
  const page = await open(link({ in: '(a+b)*a', run: 'derivatives', step: 2, 'pos.derivatives': 'e:10,20' }));
  const drawn = () => page.locator('g.state').first().getAttribute('style');
  const before = await drawn();
  await press(page, 'Export');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Sagittal' }).click()]);
  await press(page, 'Draw');
  await says(page, 'no state yet');
  await choose(page, download.suggestedFilename(), readFileSync(await download.path()));
  await says(page, 'The derivative of e by b');
  assert.equal(await drawn(), before);
});

test('work is listed, named, duplicated, deleted and put back; opening something else never overwrites it', async () => {
  const page = await open(link({ in: 'a' }));
  await type(page, 'first');
  await press(page, 'Examples');
  await press(page, /^Words that end in aa/);
  await says(page, 'We number');
  await type(page, 'second');
  await page.goto(page.url().split('#')[0] + link({ in: 'b' }));
  await page.locator('.structure', { hasText: /^b$/ }).waitFor();
  await type(page, 'third');
  await holds(page, ['first', 'second', 'third']);

  await press(page, 'My work');
  const piece = page.locator('.library li').last();
  await piece.getByLabel('Name').fill('Lecture 1');
  await page.keyboard.press('Enter');
  await press(page, 'Duplicate');
  assert.equal(await page.getByLabel('Name', { exact: true }).first().inputValue(), 'Lecture 1 (copy)');
  await piece.getByRole('button', { name: 'Delete' }).click();
  await holds(page, ['first', 'first', 'third']);
  await press(page, 'Put it back');
  await piece.getByRole('button', { name: 'Open' }).click();
  await page.locator('.structure', { hasText: 's·e·c' }).waitFor();
  await type(page, 'seconds');
  await holds(page, ['first', 'first', 'seconds', 'third']);
});

test('undoing back into other work does not write it over this one', async () => {
  const page = await open(link({ in: 'a' }));
  await type(page, 'first');
  await press(page, 'Draw');
  await type(page, 'initial: p\nfinal:\n');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await page.locator('.structure', { hasText: 'f·i·r' }).waitFor();
  await type(page, 'firsts');
  await holds(page, ['first', 'firsts', 'initial:\nfinal:\n']);
});

test('a reload in the middle of an edit keeps the last key, and goes on with the same piece', async () => {
  const page = await open(link({ in: 'a' }));
  await page.evaluate(() => {
    Object.assign(document.querySelector('#input'), { value: 'a(unfinished' }).dispatchEvent(new InputEvent('input', { bubbles: true }));
    setTimeout(() => location.reload());
  });
  await page.waitForEvent('load');
  await alerted(page, 'never closed');
  assert.equal(await page.inputValue('#input'), 'a(unfinished');
  await type(page, 'a(unfinished)');
  await holds(page, ['a(unfinished)']);
});

test('two tabs on one piece keep both versions', async () => {
  const one = await open(link({ in: 'a' }));
  await type(one, 'shared');
  await holds(one, ['shared']);
  const other = await one.context().newPage();
  await other.goto(one.url().split('#')[0]);
  await press(other, 'My work');
  await other.locator('.library').getByRole('button', { name: 'Open' }).click();
  await type(other, 'sharedx');
  await holds(other, ['sharedx']);
  await type(one, 'sharedy');
  await alerted(one, 'Another tab');
  await holds(one, ['sharedx', 'sharedy']);
});

test('full storage keeps what was saved, and says so', async () => {
  const page = await open(link({ in: 'a' }));
  await type(page, 'kept');
  await holds(page, ['kept']);
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size; ) {
      try { localStorage.setItem(`in=filler&${key++}`, 'in=~&'.padEnd(size)); } catch { size >>= 1; }
    }
  });
  await type(page, 'much longer '.repeat(40));
  await alerted(page, 'storage is full');
  assert.ok((await stored(page)).includes('kept'));
  assert.match(page.url(), /much%20longer/);
});

test('blocked storage is said, and the page goes on', async () => {
  const block = () => ['localStorage', 'sessionStorage'].forEach(name => Object.defineProperty(window, name, { get() { throw new DOMException('', 'SecurityError'); } }));
  const page = await open(link({ in: 'a' }), { script: block });
  await type(page, 'b+c');
  await alerted(page, 'does not let this page store');
  await says(page, 'union');
});

test('a piece of version 1 opens; a damaged one and a newer one are kept as they are', async () => {
  const pieces = {
    'sagittal.work.1': '1\n1797732000000\nFrozen\nin=(a+b)*a&run=derivatives&as=expression&plus=union&pos.derivatives=e:10,20&step=2',
    'sagittal.work.2': '2\nwhatever comes next',
    'sagittal.work.3': '1\n\u0000garbage',
  };
  const page = await open(link({ in: 'a' }));
  await page.evaluate(pieces => Object.assign(localStorage, pieces), pieces);
  await press(page, 'My work');
  await page.getByText('Saved by a newer version of Sagittal').waitFor();
  await page.getByText('This work is damaged').waitFor();
  await page.locator('.library').getByRole('button', { name: 'Open' }).click();
  await says(page, 'The derivative of e by b');
  assert.match(await page.locator('g.state').first().getAttribute('style'), /10px,\s*20px/);
  assert.deepEqual(await page.evaluate(() => ({ ...localStorage })), pieces);
  await alerted(await open('#v=2&in=a'), 'newer version of Sagittal');
});

test('inputs at the limits do not overflow the stack of wasm', async () => {
  const nested = '(a+b'.repeat(250) + ')*'.repeat(250);
  const rules = Array.from({ length: 2000 }, (_, index) => `N${index} -> N${index + 1} x | y`).join('\n') + '\nN2000 -> z';
  const page = await open(link({ in: 'a' }));
  const cases = [['ab'.repeat(5000), 'derivatives'], ['ab'.repeat(5000), 'moore'], ['ab'.repeat(5000), 'show'], [nested, 'thompson'], [nested, 'glushkov'], [nested, 'simplify'], [rules, 'll1']];
  for (const [input, run] of cases) {
    await page.evaluate(fragment => (location.hash = fragment), link({ in: input, run, step: 'last', mark: run }));
    await page.waitForURL(url => !url.hash.includes('&step=last&mark'));
    await ready(page);
    assert.equal(await page.locator('[role=alert]').count(), 0, run);
  }
});
