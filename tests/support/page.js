// What every test file starts from: pages that are closed after each test, and that must raise no script error.
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { launch, serve } from './site.js';

let browser, site;
const contexts = [], faults = [];

before(async () => ([browser, site] = await Promise.all([launch(), serve()])));
afterEach(async () => {
  await Promise.all(contexts.splice(0).map(context => context.close()));
  assert.deepEqual(faults.splice(0), []);
});
after(async () => {
  await browser.close();
  site.stop();
});

/** `script` runs before the page's own. Storing the site for offline use is left out unless a test asks for it. */
export async function blank({ expectedFault, script, ...settings } = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale: 'en-GB', serviceWorkers: 'block', permissions, ...settings });
  contexts.push(context);
  context.setDefaultTimeout(Number(process.env.SAGITTAL_TIMEOUT ?? 20_000));
  context.on('weberror', error => expectedFault?.test(error.error().message) || faults.push(error.error().message));
  if (script) await context.addInitScript(script);
  return context.newPage();
}

export async function open(fragment = '', { status = 'ready', url = site.url, ...settings } = {}) {
  const page = await blank(settings);
  await page.goto(url + fragment);
  await page.waitForSelector(`main[data-status=${status}]`);
  return page;
}

export const ready = page => page.waitForSelector('main[data-status=ready]');
export const atStep = (page, step) => page.waitForSelector(`main[data-status=ready][data-step="${step}"]`);
export const said = page => page.textContent('#narration');
export const says = (page, words) => page.locator('main[data-status=ready] #narration', { hasText: words }).waitFor();
export const alerted = (page, words) => page.locator('[role=alert]', { hasText: words }).waitFor();
export const press = (page, name) => page.getByRole('button', { name }).first().click();
export const names = (page, selector = 'g.state') => page.locator(selector).evaluateAll(all => all.map(state => state.dataset.name));
export const addressHolds = (page, part) => page.waitForURL(url => url.hash.includes(part));
export const stillness = page => page.evaluate(() => Promise.allSettled(document.getAnimations().map(animation => animation.finished)));
