// Times the built site in Chromium, beside the npm package refa. Each figure is a median.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { example, launch, link, serve } from './support/site.js';

const RUNS = 7;
const range = count => Array.from({ length: count }, (_, index) => index);
const median = times => times.toSorted((a, b) => a - b)[times.length >> 1];
const print = (name, value, unit = 'ms') => console.log(`${name.padEnd(52)}${value.toFixed(1).padStart(8)} ${unit}`);

const nthFromTheEnd = n => `initial: 0\nfinal: ${n + 1}\n0 -a,b-> 0\n0 -a-> 1\n` + range(n).map(i => `${i + 1} -a,b-> ${i + 2}\n`).join('');

function randomAutomaton(states, letters, seed) {
  const next = () => (seed = (seed * 48271 + 11) % 2147483647) % states;
  return 'initial: 0\nfinal: 1\n' + range(states).flatMap(from => [...letters].map(letter => `${from} -${letter}-> ${next()}`)).join('\n');
}

async function repeated(measure) {
  const times = [];
  for (const run of range(RUNS)) times.push(await measure(run));
  return times;
}

/** In a process of its own, so that collecting its garbage does not fall on our runs. */
const refa = () => Number(execFileSync(process.execPath, [fileURLToPath(new URL('support/refa.js', import.meta.url))]));

const sizes = new Map();
const site = await serve((name, body) => (sizes.has(name) || sizes.set(name, gzipSync(body).length), body));
const browser = await launch();

/** Runs `use` on a page of its own, which records when `main` next becomes ready with its layout done. */
async function onPage(keys, use) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await context.addInitScript(() => {
    window.shown = () => new Promise(done => {
      const observer = new MutationObserver(() => {
        if (document.querySelector('main[data-status=ready] .stage .card')?.offsetHeight) {
          observer.disconnect();
          done(performance.now());
        }
      });
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ['data-status'] });
    });
    window.firstShown = window.shown();
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      const start = performance.now();
      // Later requests are for the neighbouring steps.
      this.onmessage = event => (window.workerTook ??= event.timeStamp - start);
      post.call(this, message);
    };
  });
  const page = await context.newPage();
  await page.goto(site.url + link(keys));
  const result = await use(page, await page.evaluate(() => window.firstShown));
  await context.close();
  return result;
}

const follow = (page, keys) => page.evaluate(async fragment => {
  // The tab is at rest first: its last picture has stopped moving.
  await new Promise(done => setTimeout(done, 700));
  const [start, shown] = [performance.now(), window.shown()];
  window.workerTook = undefined;
  location.hash = fragment;
  return (await shown) - start;
}, link(keys));

/** From an event of the user's to the new step, laid out. */
async function step(page, event, act) {
  await page.evaluate(event => {
    window.took = new Promise(done => addEventListener(event, async () => {
      const start = performance.now();
      done((await window.shown()) - start);
    }, { capture: true, once: true }));
  }, event);
  await act();
  const took = await page.evaluate(() => window.took);
  await page.waitForTimeout(120);
  return took;
}

const LARGE = { in: nthFromTheEnd(15), run: 'subsets,moore', step: 'last' };
await onPage({ in: example('factor-aba'), run: 'moore' }, () => print('download to the first diagram, gzipped', [...sizes.values()].reduce((a, b) => a + b) / 1000, 'KB'));

// In turn, so that a machine whose speed drifts treats the three alike.
const rounds = await repeated(async () => [refa(), await onPage({ in: example('ends-in-ab') }, page => follow(page, LARGE)), await onPage(LARGE, (_, time) => time)]);
const [peer, ours, cold] = range(3).map(rank => median(rounds.map(round => round[rank])));
print('65,536 states by refa, in Node', peer);
print('65,536 states, link to picture, in an open tab', ours);
print('65,536 states, link to picture, page load included', cold);
console.log(`  ours is ${(peer / ours).toFixed(1)} times as fast, or ${(peer / cold).toFixed(1)} with the page load`);
print('wasm memory of the worker', await onPage(LARGE, page => page.workers()[0].evaluate('wasm_bindgen.initSync().memory.buffer.byteLength / 1e6')), 'MB');

for (const [states, n] of [['16', 3], ['65,536', 15]]) {
  await onPage({ in: nthFromTheEnd(n), run: 'subsets', step: 8 }, async page => {
    for (const key of ['ArrowRight', 'ArrowLeft']) print(`a step by ${key}, ${states} states`, median(await repeated(() => step(page, 'keydown', () => page.keyboard.press(key)))));
    const track = await page.locator('.track').boundingBox();
    const click = run => page.mouse.click(track.x + (track.width * (run + 2)) / 10, track.y + 14);
    print(`a step by the scrubber, ${states} states`, median(await repeated(run => step(page, 'pointerdown', () => click(run)))));
  });
}

await onPage({ in: 'S -> a', run: 'll1' }, async page => {
  for (const [states, letters] of [[16, 'ab'], [16, 'abc'], [100, 'ab']]) {
    const times = await repeated(async run => [
      await follow(page, { in: randomAutomaton(states, letters, run + 1), run: 'accepts', word: '' }),
      await page.evaluate(() => window.workerTook),
    ]);
    print(`link to picture, ${states} states, ${letters.length} letters`, median(times.map(time => time[0])));
    print('  of which the worker, layout included', median(times.map(time => time[1])));
  }
  const rules = run => range(250).map(i => `N${i} -> t${(i + run) % 40} N${(i * 7 + 1) % 250} N${(i + 1) % 250} | ${i % 3 ? `t${(i + 13) % 40}` : 'ε'}`).join('\n');
  print('sets and table of 500 rules', median(await repeated(run => follow(page, { in: rules(run), run: 'll1', step: 'last' }))));
  const word = run => '(NUM+IDF)*'.repeat(33) + (run % 2 ? 'NUM' : 'IDF') + '+NUM';
  print('a word of 201 symbols derived', median(await repeated(run => follow(page, { in: example('grammar-arithmetic'), run: 'derive', word: word(run), step: 'last' }))));
});

await onPage({ in: randomAutomaton(50, 'ab', 1) }, async page => {
  await page.waitForTimeout(800);
  const box = await page.locator('g.state .body').first().boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  print('dragging among 50 states', await page.evaluate(async ({ x, y }) => {
    const [target, start] = [document.querySelector('svg.diagram'), performance.now()];
    for (let frame = 0; frame < 120; frame++) {
      target.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, pointerId: 1, clientX: x + 20 + frame, clientY: y + 40 }));
      await new Promise(requestAnimationFrame);
    }
    return 120_000 / (performance.now() - start);
  }, box), 'frames a second');
});

await onPage({ in: '(a+b)*a(a+b)^15', run: 'moore' }, async page => {
  const type = () => page.evaluate(() => new Promise(done => {
    const [area, start] = [document.querySelector('#input'), performance.now()];
    area.value += 'a';
    area.dispatchEvent(new InputEvent('input', { bubbles: true }));
    setTimeout(() => done(area.offsetHeight && performance.now() - start));
  }));
  print('a key typed while 65,536 states are being built', median(await repeated(type)));
});

await browser.close();
site.stop();
