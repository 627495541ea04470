// Runs the Orca screen reader beside the browser, and tells tests what it says. It needs no audio.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const START_TIMEOUT = 60_000;

/** Orca speaks only when asked to, and adds a row's position, which by default it leaves out. */
const SETTINGS = {
  general: {
    sayAllOnLoad: false,
    pageSummaryOnLoad: false,
    enableKeyEcho: false,
    enablePositionSpeaking: true,
    enableSound: false,
  },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** A line of Orca's debug log with something that it said. The voice's settings follow the closing quote. */
const SPEECH = /SPEECH OUTPUT: '(.*)'\s*(?:voice=\w+\s*)?(?:\{.*|None)?$/gm;

/** The lines of the log that show whether a key reached Orca, and where it took the focus to be. */
const TRAIL =
  /^(?:v+ PROCESS ATSPI_KEY_PRESSED|Traceback|.*(?:state-changed:focused for|Changing locusOfFocus|ERROR)).*/gm;
const TRAIL_LENGTH = 20;

/** It must run on an X display and in a D-Bus session of its own, as `npm run test:screen-reader` arranges. */
export function orcaPlugin() {
  const children = [];
  let home;
  let logPath;
  let log;
  let unfinishedLine = '';

  async function start(program, args, env) {
    const child = spawn(program, args, { stdio: 'ignore', env: { ...process.env, ...env } });
    children.push(child);
    await once(child, 'spawn').catch(() => {
      throw new Error(`Could not start ${program}. CONTRIBUTING.md names the packages that these tests need.`);
    });
    return child;
  }

  /** What Orca has said since the last call, and whether it has done anything at all. */
  function listen() {
    const fresh = readFileSync(log, 'utf8');
    const text = unfinishedLine + fresh;
    const end = text.lastIndexOf('\n') + 1;
    unfinishedLine = text.slice(end);
    return { said: [...text.slice(0, end).matchAll(SPEECH)].map(([, words]) => words), isBusy: fresh !== '' };
  }

  const trail = () => (readFileSync(logPath, 'utf8').match(TRAIL) ?? []).slice(-TRAIL_LENGTH);
  const commands = { 'listen-to-orca': listen, 'orca-trail': trail, 'accessibility-tree': readTree };

  function stop() {
    // The bus launcher ends its bus when it is asked to stop, but Orca would first try to say goodbye.
    for (const child of children.splice(0)) child.kill(child.spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM');
    if (log !== undefined) closeSync(log);
    if (home) rmSync(home, { recursive: true, force: true, maxRetries: 3 });
    home = log = undefined;
  }

  return {
    name: 'orca',
    async serverStart() {
      process.once('exit', stop);
      home = mkdtempSync(join(tmpdir(), 'binder-list-orca-'));
      logPath = writeSettings(home);
      log = openSync(logPath, 'r');
      // The browsers inherit these, and then expose their pages to the reader.
      Object.assign(process.env, { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' });
      delete process.env.AT_SPI_BUS_ADDRESS;

      const env = privateEnvironment(home);
      // Orca reads only the active window, and it takes a window manager to make one active.
      await start('openbox', [], env);
      await start('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately', '--a11y=1', '--screen-reader=1'], env);
      await once(await start('gdbus', ['wait', '--session', '--timeout=60', 'org.a11y.Bus'], env), 'exit');
      const orca = await start('orca', ['--disable', 'braille', '--debug-file', logPath], env);
      const deadline = Date.now() + START_TIMEOUT;
      while (!listen().said.length) {
        if (orca.exitCode !== null) throw new Error('Orca ended at once. It does so while another Orca is running.');
        if (Date.now() > deadline) throw new Error('Orca started, but said nothing.');
        await sleep(100);
      }
    },
    async serverStop() {
      // Orca refuses to start while another is in the process list, where a killed one stays until it is waited for.
      const running = children.filter((child) => child.pid && child.exitCode === null && child.signalCode === null);
      stop();
      await Promise.all(running.map((child) => once(child, 'exit')));
    },
    executeCommand: ({ command }) => commands[command]?.(),
  };
}

/** Debian installs the AT-SPI bindings, which Orca needs too, for its own Python alone. */
async function readTree() {
  const script = fileURLToPath(new URL('print-tree.py', import.meta.url));
  return JSON.parse((await promisify(execFile)('/usr/bin/python3', [script])).stdout);
}

/** Keeps Orca away from the settings and the speech synthesizer of whoever runs the tests. */
function privateEnvironment(home) {
  const folders = ['HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME', 'XDG_RUNTIME_DIR'].map((name) => [name, home]);
  return { ...Object.fromEntries(folders), LC_ALL: 'C.UTF-8', GSETTINGS_BACKEND: 'memory', SPEECHD_CMD: '/bin/false' };
}

/** Returns the path of the log, which is created empty. */
function writeSettings(home) {
  const folder = join(home, 'orca');
  mkdirSync(folder);
  writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(SETTINGS));
  const unbuffer = 'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n';
  writeFileSync(join(folder, 'orca-customizations.py'), unbuffer);
  const logPath = join(home, 'orca.log');
  writeFileSync(logPath, '');
  return logPath;
}
