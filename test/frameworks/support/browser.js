import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { listen } from '../../../demo/server/listen.js';
import { frugalChromiumOptions } from '../../runner/engines/chromium.js';

const contentTypes = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export const launchBrowser = async () => puppeteer.launch(await frugalChromiumOptions());

/** Serves a folder on loopback until `close()`. */
export async function serve(folder, headers = {}) {
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    const status = body ? 200 : path === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, { 'content-type': contentTypes[extname(path)] ?? 'text/plain', ...headers }).end(body);
  });
  return { origin: await listen(server, 0), close: () => server.close().closeAllConnections() };
}

/** Runs `use` on a new page, and fails on any uncaught error, and on any error or warning that is logged. */
export async function withPage(browser, url, use, { mayLog, mayThrow } = {}) {
  const page = await browser.newPage();
  const problems = [];
  page.setDefaultTimeout(20_000);
  page.on('console', (message) => {
    const isProblem = ['error', 'warn'].includes(message.type()) && !message.text().startsWith('Lit is in dev mode');
    if (isProblem && !mayLog?.test(message.text())) problems.push(message.text());
  });
  page.on('pageerror', (error) => mayThrow?.test(error.message) || problems.push(error.stack ?? String(error)));
  // A ResizeObserver loop reaches the window without being an exception.
  await page.evaluateOnNewDocument(() =>
    addEventListener('error', ({ error, message }) => error || console.error(message)),
  );
  try {
    await page.goto(url);
    await use(page);
  } catch (error) {
    assert.deepEqual(problems, [], `${problems.join('\n')}\n${error.stack}`);
    throw error;
  } finally {
    await page.close();
  }
  assert.deepEqual(problems, []);
}

/** Waits until `read`, run in the page, gives `expected`. If it never does, the failure shows the difference. */
export async function eventually(page, read, expected, ...parameters) {
  const deadline = Date.now() + 10_000;
  for (;;) {
    try {
      return assert.deepEqual(await page.evaluate(read, ...parameters), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}
