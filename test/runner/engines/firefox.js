import { findExecutable, inProgramFiles } from './find-executable.js';
import { LauncherPool } from './launcher-pool.js';
import { PuppeteerLauncher, puppeteerDriver, runWithFreshStorage } from './puppeteer-launcher.js';

const preferences = {
  // No traffic of the browser's own.
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.region.network.url': '',
  'datareporting.healthreport.uploadEnabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.proxy.type': 0,
  'toolkit.telemetry.enabled': false,
  // Scrollbars that take up room, as in Chromium.
  'widget.gtk.overlay-scrollbars.enabled': false,
  'ui.useOverlayScrollbars': 0,
  // Tab reaches links and buttons on macOS too.
  'accessibility.tabfocus': 7,
  'dom.w3c_touch_events.enabled': 1,
  // The test page stays in front of the tabs that it opens, so its timers are not slowed down.
  'browser.tabs.loadDivertedInBackground': true,
  // In kilobytes. A site gets a fifth, and the quota cannot be changed while Firefox runs.
  'dom.quotaManager.temporaryStorage.fixedLimit': 50 * 1024,
};

const firefoxDriver = (page) => ({
  ...puppeteerDriver(page),
  runWithSmallQuota: (script) => runWithFreshStorage(page.browser(), script),
});

export function firefoxLauncher() {
  const executablePath = findExecutable({
    variable: 'FIREFOX_PATH',
    names: ['firefox', 'firefox-esr'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox', ...inProgramFiles('Mozilla Firefox/firefox.exe')],
  });
  if (!executablePath) {
    throw new Error('Found no Firefox. Install it (on Debian: apt install firefox-esr), or set FIREFOX_PATH.');
  }
  const options = { browser: 'firefox', executablePath, extraPrefsFirefox: preferences };
  return new LauncherPool(() => new PuppeteerLauncher(options, firefoxDriver));
}
