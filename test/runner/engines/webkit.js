import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '../loopback.js';
import { isHeaded, xdotool } from './display.js';
import { findExecutable } from './find-executable.js';
import { LauncherPool } from './launcher-pool.js';
import { webDriverInput } from './webdriver-input.js';
import { viewport } from './viewport.js';

const host = '127.0.0.1';

/** Tests open tabs without a click, as Puppeteer lets them. */
const capabilities = {
  alwaysMatch: {
    'webkitgtk:browserOptions': { args: ['--automation', '--javascript-can-open-windows-automatically=true'] },
  },
};

/** Without a GPU, WebKit's compositor doubles the CPU time and keeps a core busy, so only a full run has it. */
const isFull = !!process.env.FULL;

const environment = {
  ...process.env,
  ...(!isFull && { WEBKIT_DISABLE_DMABUF_RENDERER: '1' }),
  // GTK reads gtk-3.0/settings.ini from this folder.
  XDG_CONFIG_DIRS: fileURLToPath(new URL('.', import.meta.url)),
};

export function webkitLauncher() {
  if (!['WebKitWebDriver', 'xvfb-run'].every((name) => findExecutable({ names: [name] }))) {
    throw new Error('WebKit tests need Linux with WebKitGTK (on Debian: apt install webkit2gtk-driver xvfb xauth).');
  }
  return new LauncherPool(() => new WebKitLauncher(), isFull ? { perCore: 1 } : {});
}

/** Runs WebKitGTK's MiniBrowser on a virtual display, since it has no headless mode, and speaks WebDriver to it. */
class WebKitLauncher {
  name = 'WebKit';
  type = 'webdriver';
  #process;
  #sessionUrl;
  #activeTest;
  #driver = {
    ...webDriverInput((...args) => this.#command(...args)),
    prepare: () => this.#fitViewport(),
    xdotool,
    screenshot: () => this.#command('GET', '/screenshot'),
  };

  async startSession(sessionId, url) {
    this.#activeTest = sessionId;
    this.#sessionUrl ??= this.#launch();
    await this.#command('POST', '/url', { url });
  }

  async stopSession() {
    await this.#command('POST', '/url', { url: 'about:blank' });
    this.#activeTest = undefined;
    return {};
  }

  startDebugSession() {
    throw new Error('WebKit runs on a virtual display. Debug in Chromium or Firefox.');
  }

  isActive(sessionId) {
    return sessionId === this.#activeTest;
  }

  getBrowserUrl() {
    return this.#command('GET', '/url');
  }

  driverFor() {
    return this.#driver;
  }

  async stop() {
    // The negative id names the process group: the display, the driver and the browser.
    if (this.#process?.exitCode === null) process.kill(-this.#process.pid);
    this.#process = undefined;
  }

  async #launch() {
    const port = await freePort(host);
    const display = isHeaded ? [] : ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1280x1280x24'];
    const [command, ...words] = [...display, 'WebKitWebDriver', `--host=${host}`, `--port=${port}`];
    this.#process = spawn(command, words, {
      detached: true,
      env: environment,
      stdio: 'ignore',
    });
    process.once('exit', () => this.stop());
    process.once('SIGTERM', () => process.exit(1));

    const driverUrl = `http://${host}:${port}`;
    while (!(await request('GET', `${driverUrl}/status`).catch(() => false))) {
      if (this.#process?.exitCode !== null) throw new Error('WebKitWebDriver stopped before it was ready.');
      await delay(100);
    }
    const { sessionId } = await request('POST', `${driverUrl}/session`, { capabilities });
    return `${driverUrl}/session/${sessionId}`;
  }

  /** WebDriver sizes the window, toolbar included. */
  async #fitViewport() {
    const script = 'return [innerWidth, innerHeight]';
    const [width, height] = await this.#command('POST', '/execute/sync', { script, args: [] });
    if (width === viewport.width && height === viewport.height) return;
    const outer = await this.#command('GET', '/window/rect');
    await this.#command('POST', '/window/rect', {
      width: outer.width - width + viewport.width,
      height: outer.height - height + viewport.height,
    });
  }

  async #command(method, path, body) {
    return request(method, (await this.#sessionUrl) + path, body);
  }
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error} ${value.message}`);
  return value;
}
