import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { after, test } from 'node:test';
import { handleRequest } from '../../demo/server/handle-request.js';
import { listen } from '../../demo/server/listen.js';
import '../../demo/server/prepare-data.js';

const server = createServer(handleRequest);
const origin = await listen(server, 0);
after(() => server.close().closeAllConnections());

/** Unlike `fetch`, this sends the path exactly as written. */
async function statusOf(path) {
  const [response] = await once(get(origin, { path }), 'response');
  return response.resume().statusCode;
}

test('sends visitors from the root to the demo', async () => {
  for (const path of ['/', '/demo']) {
    const { headers } = await fetch(origin + path, { redirect: 'manual' });
    assert.equal(headers.get('location'), '/demo/');
  }
});

test('serves every city, gzipped', async () => {
  const response = await fetch(`${origin}/demo/data/cities.json`);
  assert.equal(response.headers.get('content-encoding'), 'gzip');
  const cities = await response.json();
  assert.equal(cities.length, 135_233);
  assert.deepEqual(cities.find(([id]) => id === 2988507).slice(1, 3), ['Paris', 'FR']);
});

test('serves emoji in named groups, and does not send them twice', async () => {
  const url = `${origin}/demo/data/emoji.json`;
  const response = await fetch(url);
  const [first] = await response.json();
  assert.equal(first.name, 'Smileys & People');
  assert.deepEqual(Object.keys(first.emoji[0]), ['emoji', 'name', 'keywords']);
  const again = await fetch(url, { headers: { 'if-none-match': response.headers.get('etag') } });
  assert.equal(again.status, 304);
});

test('serves nothing outside demo/ and dist/', async () => {
  const paths = [
    '/package.json',
    '/demo/../package.json',
    '/demo/%2e%2e/package.json',
    '/demo/..%2Fpackage.json',
    '/demo/data%2F..%2F..%2Fpackage.json',
    '/demo/..%5Cpackage.json',
  ];
  for (const path of paths) assert.equal(await statusOf(path), 404, path);
});

test('survives malformed requests', async () => {
  assert.equal(await statusOf('/demo/%'), 404);
  assert.equal(await statusOf('/demo/%00'), 404);
  assert.equal(await statusOf('//'), 400);
  assert.equal((await fetch(`${origin}/demo/`, { method: 'POST' })).status, 405);
});

test('listens on loopback, on a later port when the first is taken', async (t) => {
  const second = createServer();
  t.after(() => second.close());
  await listen(second, server.address().port);
  assert.equal(second.address().address, '127.0.0.1');
  assert.ok(second.address().port > server.address().port);
});
