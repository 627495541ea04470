import { ChromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { extractText } from 'unpdf';
import { isHeaded, xdotool } from './display.js';
import { viewport } from './viewport.js';

/** What Puppeteer can do in both Chromium and Firefox. */
export function puppeteerDriver(page) {
  return {
    async prepare() {
      await page.setViewport(viewport);
      await page.bringToFront();
    },
    xdotool,
    mouseMove: (x, y) => page.mouse.move(x, y),
    mouseDown: (button) => page.mouse.down({ button }),
    mouseUp: (button) => page.mouse.up({ button }),
    wheel: (_x, _y, deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    type: (text) => page.keyboard.type(text),
    async touchStart(x, y) {
      await page.touchscreen.touchStart(x, y);
    },
    touchMove: (x, y) => page.touchscreen.touchMove(x, y),
    touchEnd: () => page.touchscreen.touchEnd(),
    screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    async print() {
      const { text } = await extractText(new Uint8Array(await page.pdf()));
      return text;
    },
  };
}

/** Runs a module's export in a page with empty storage of its own, and gives the result. `prepare` gets the page first. */
export async function runWithFreshStorage(browser, { pageUrl, moduleUrl, name }, prepare) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.goto(pageUrl);
    await prepare?.(page);
    return await page.evaluate(async (url, name) => (await import(url))[name](), moduleUrl, name);
  } finally {
    await context.close();
  }
}

export class PuppeteerLauncher extends ChromeLauncher {
  #createDriver;
  #drivers = new WeakMap();

  constructor(launchOptions, createDriver) {
    const createContext = ({ browser }) => browser.defaultBrowserContext();
    const createPage = ({ context }) => context.newPage();
    super({ ...launchOptions, ...(isHeaded && { headless: false }) }, createContext, createPage, puppeteer, 1);
    this.#createDriver = createDriver;
  }

  driverFor(sessionId) {
    const page = this.getPage(sessionId);
    if (!this.#drivers.has(page)) this.#drivers.set(page, this.#createDriver(page));
    return this.#drivers.get(page);
  }
}
