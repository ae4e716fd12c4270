// The generated recognisers are compiled and run, and must agree with their automata.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { example } from './support/site.js';

const SAGITTAL = process.env.SAGITTAL ?? fileURLToPath(new URL('../target/release/sagittal', import.meta.url));
const output = (command, args) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, LC_ALL: 'C.UTF-8' } });
const quoted = text => `"${text.replace(/["\\]/g, '\\$&')}"`;

const AWKWARD = ["'", '"', '\\', 'é', '#'];
const NAMES = ['*/ \\u000a boom', '# "q"'].map(quoted);
const CASES = [
  [example('b-some-a-b'), ['a', 'b', 'z'], ''],
  [example('vending-machine'), ['25', '50', '100'], ' '],
  [`initial: ${NAMES[0]}\nfinal: ${NAMES[1]}\n${NAMES[0]} -${AWKWARD.map(quoted)}-> ${NAMES[1]}\n${NAMES[1]} -"\\\\"-> ${NAMES[0]}`, AWKWARD, ''],
];

for (const language of ['java', 'python']) {
  for (const style of ['branches', 'table']) {
    test(`${language}, ${style}`, t => {
      const folder = mkdtempSync(join(tmpdir(), 'sagittal-'));
      t.after(() => rmSync(folder, { recursive: true }));
      for (const [input, letters, gap] of CASES) {
        const words = [[]];
        for (const word of words) if (word.length < 3) words.push(...letters.map(letter => [...word, letter]));
        const automaton = JSON.parse(output(SAGITTAL, ['run', 'show', '-e', input, '--to', 'json']));
        const next = (state, letter) => automaton.transitions.find(([from, read]) => from === state && read === letter)?.[2];
        const wanted = words.map(word => String(automaton.final.includes(word.reduce(next, automaton.initial[0]))));
        assert.ok(wanted.includes('true') && wanted.includes('false'));

        const file = join(folder, language === 'java' ? 'Recogniser.java' : 'recogniser.py');
        writeFileSync(file, output(SAGITTAL, ['run', 'code', '-e', input, '--set', `language=${language}`, '--set', `style=${style}`, '--to', 'source']));
        const verdicts = output(language === 'java' ? 'java' : 'python3', [file, ...words.map(word => word.join(gap))]);
        assert.deepEqual(verdicts.toLowerCase().trim().split('\n'), wanted);
      }
    });
  }
}
