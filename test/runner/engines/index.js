import { chromiumLauncher } from './chromium.js';
import { fetchChromium } from './fetch-chromium.js';
import { firefoxLauncher } from './firefox.js';
import { webkitLauncher } from './webkit.js';

const launchers = {
  chromium: chromiumLauncher,
  // This is what `chromium` falls back on where none is installed.
  'fetched-chromium': () => chromiumLauncher(fetchChromium()),
  firefox: firefoxLauncher,
  webkit: webkitLauncher,
};

/** One launcher for each engine named in `BROWSERS`. Each has `driverFor(sessionId)`, which sends real input. */
export async function chosenLaunchers() {
  const names = (process.env.BROWSERS || 'chromium').split(',').map((name) => name.trim().toLowerCase());
  try {
    return await Promise.all(names.map(launcherFor));
  } catch (error) {
    // The runner would bury the advice under a stack trace.
    console.error(error.message);
    process.exit(1);
  }
}

function launcherFor(name) {
  if (!Object.hasOwn(launchers, name)) {
    throw new Error(`BROWSERS names "${name}". Choose from ${Object.keys(launchers).join(', ')}.`);
  }
  return launchers[name]();
}
