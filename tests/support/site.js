// The built site, served under a sub-path on loopback, and Chromium to open it in.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

export const DIST = process.env.SAGITTAL_DIST ?? fileURLToPath(new URL('../../dist', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm', '.svg': 'image/svg+xml' };

export function launch() {
  const onPath = () => execSync('command -v chromium || command -v google-chrome', { shell: 'bash' }).toString().trim();
  return chromium.launch({
    executablePath: process.env.CHROMIUM || onPath(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}

/** `alter` may change a file's bytes on their way out, and `route` the address that was asked for. */
export async function serve(alter = (_name, body) => body, route = url => url) {
  const server = createServer((request, reply) => {
    const name = new URL(route(request.url), 'http://127.0.0.1').pathname.replace(/^\/course\//, '') || 'index.html';
    if (name.startsWith('/') || !existsSync(join(DIST, name))) return reply.writeHead(404).end();
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    reply.writeHead(200, { 'content-type': type }).end(alter(name, readFileSync(join(DIST, name))));
  });
  await new Promise(listening => server.listen(0, '127.0.0.1', listening));
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}/course/`, stop };
}

export const link = keys => '#' + Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join('&');
export const example = name => readFileSync(new URL(`../../examples/${name}.txt`, import.meta.url), 'utf8').trimEnd();
