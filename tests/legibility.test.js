// Every operation is looked at on a projector, at a desk and on a phone. SAGITTAL_STEPS raises the number of steps of each.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { LECTURES } from './support/lectures.js';
import { arrangementOfTheStep, faultsOfTheStep } from './support/legibility.js';
import { open } from './support/page.js';
import { DESK, PHONE, SIDEWAYS } from './support/screens.js';
import { link } from './support/site.js';

const STEPS_OF_EACH = Number(process.env.SAGITTAL_STEPS ?? 6);

// French takes more room, so it gets the tightest screens.
const SETTINGS = {
  'on a projector': { ...DESK, lang: 'fr', presents: true, sizes: { working: 24, smallest: 16 } },
  'at a desk': { ...DESK, lang: 'en', sizes: { working: 18, smallest: 12 } },
  'on a phone': { ...PHONE, lang: 'fr', sizes: { working: 15, smallest: 11 } },
  'on a phone held sideways': { ...SIDEWAYS, lang: 'en', sizes: { working: 15, smallest: 11 } },
};

/** Returns steps that are evenly spread over a lesson, the first and the last among them. */
function spread(steps) {
  const count = Math.min(steps, STEPS_OF_EACH);
  return Array.from({ length: count }, (_, rank) => Math.round(rank * (steps - 1) / Math.max(count - 1, 1)));
}

/** Follows a link in the open page, and waits until its step is drawn and its cards have been measured. */
async function follow(page, keys) {
  await page.evaluate(hash => new Promise(followed => {
    addEventListener('hashchange', () => setTimeout(followed), { once: true });
    location.hash = hash;
  }), link(keys));
  await page.waitForSelector('main:not([data-status=busy])');
  const shown = await page.evaluate(() => ({ ...document.querySelector('main').dataset }));
  assert.deepEqual([shown.status, Number(shown.step)], ['ready', keys.step], link(keys));
  await page.evaluate(() => new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn))));
}

test('every operation of the catalogue has a lecture here', () => {
  // A native test sees to it that each operation has a snapshot.
  const snapshots = readdirSync(new URL('../crates/lessons/tests/snapshots/operations', import.meta.url));
  const lectured = new Set(LECTURES.map(keys => keys.run.split(',').at(-1)));
  assert.deepEqual(snapshots.map(file => file.replace('.txt', '')).filter(name => !lectured.has(name)), []);
});

for (const [where, { lang, presents, sizes, ...device }] of Object.entries(SETTINGS)) {
  test(`every lesson can be read ${where}, and holds still through a chapter`, async () => {
    const page = await open('', { ...device, reducedMotion: 'reduce' });
    if (presents) await page.keyboard.press('p');
    const faults = [];
    for (const [index, keys] of LECTURES.entries()) {
      await follow(page, { ...keys, lang, step: 0 });
      const arrangements = new Map();
      for (const step of spread(Number(await page.getAttribute('main', 'data-steps')))) {
        if (step > 0) await follow(page, { ...keys, lang, step });
        const found = await page.evaluate(faultsOfTheStep, sizes);
        const { chapter, cards } = await page.evaluate(arrangementOfTheStep);
        if (cards !== (arrangements.get(chapter) ?? cards)) found.push('the cards have moved');
        arrangements.set(chapter, cards);
        if (found.length) faults.push(`lecture ${index} (${keys.run}), step ${step}: ${found.slice(0, 3).join('; ')}`);
      }
    }
    assert.equal(faults.join('\n'), '');
  });
}
