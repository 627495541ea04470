import { findChromium } from './find-chromium.js';
import { LauncherPool } from './launcher-pool.js';
import { PuppeteerLauncher, puppeteerDriver, runWithFreshStorage } from './puppeteer-launcher.js';
import { scrollWhileStalled } from './stalled-scroll.js';

/** Options for `puppeteer.launch()`: real scrollbars, and no traffic of the browser's own. */
export function chromiumOptions(browser = findChromium()) {
  const isRoot = process.getuid?.() === 0;
  return {
    ...browser,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.*',
      // A sideways swipe would otherwise navigate away from the test.
      '--disable-features=OverscrollHistoryNavigation',
      ...(process.env.ORCA ? ['--force-renderer-accessibility'] : []),
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  };
}

/** The same for tests, where CPU time is the limit: no emulated GPU, and no process or address bar that is kept ready. */
export function frugalChromiumOptions(browser) {
  const options = chromiumOptions(browser);
  const features = 'SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup';
  return { ...options, args: [...options.args, '--disable-gpu', `--disable-features=${features}`] };
}

/** Gives each test file a new tab. After a pinch, Chromium sends no touch events to later pages in the same tab. */
class FreshTabLauncher extends PuppeteerLauncher {
  async stopSession(sessionId) {
    // The inherited method would first load a blank page, which starts a process for nothing.
    const tab = this.activePages.get(sessionId);
    const testCoverage = await tab.collectTestCoverage(this.config, this.testFiles);
    await tab.puppeteerPage.close();
    this.activePages.delete(sessionId);
    return { testCoverage };
  }
}

export function chromiumLauncher(browser = findChromium()) {
  // Puppeteer takes some flags out of the array that it is given, so each browser needs its own.
  const options = () => ({ ...frugalChromiumOptions(browser), networkEnabled: false, issuesEnabled: false });
  return new LauncherPool(() => new FreshTabLauncher(options(), chromiumDriver));
}

async function limitQuota(page) {
  const devtools = await page.createCDPSession();
  await devtools.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(page.url()).origin,
    quotaSize: 10 * 2 ** 20,
  });
}

async function chromiumDriver(page) {
  const devtools = await page.createCDPSession();
  // Puppeteer's own touchscreen cannot cancel a touch.
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  return {
    ...puppeteerDriver(page),
    touchStart: (x, y) => touch('touchStart', { x, y }),
    touchMove: (x, y) => touch('touchMove', { x, y }),
    touchEnd: () => touch('touchEnd'),
    touchCancel: () => touch('touchCancel'),
    touchSeveral: (type, points) => touch(type, ...points),
    resetZoom: () => devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }),
    pen: (type, x, y, buttons) =>
      devtools.send('Input.dispatchMouseEvent', { type, x, y, buttons, button: 'left', pointerType: 'pen' }),
    compose: (text) =>
      devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    commitComposition: (text) => devtools.send('Input.insertText', { text }),
    scrollWhileStalled: (options) => scrollWhileStalled(devtools, options),
    emulateMedia: (features) => devtools.send('Emulation.setEmulatedMedia', { features }),
    collectGarbage: () => devtools.send('HeapProfiler.collectGarbage'),
    // Chromium remembers for a while how much room was left, so the quota is set before anything is stored.
    runWithSmallQuota: (script) => runWithFreshStorage(page.browser(), script, limitQuota),
  };
}
