import { fetchChromium } from './fetch-chromium.js';
import { findExecutable, inProgramFiles } from './find-executable.js';

const advice =
  'The tests need Chrome or Chromium. Install one (on Debian: apt install chromium), or set CHROME_PATH to its program.';

/** Puppeteer's options for an installed Chrome or Chromium, or else for one fetched from npm. */
export function findChromium() {
  const executablePath = findExecutable({
    variable: 'CHROME_PATH',
    names: ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'chrome'],
    places: [
      '/opt/google/chrome/chrome',
      '/snap/bin/chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...inProgramFiles('Google/Chrome/Application/chrome.exe'),
      ...inProgramFiles('Chromium/Application/chrome.exe'),
      ...inProgramFiles('Microsoft/Edge/Application/msedge.exe'),
    ],
  });
  if (executablePath) return { executablePath, headless: true };
  try {
    return fetchChromium();
  } catch (error) {
    throw new Error(`${advice}\nOne from npm could not be used: ${error.message}`, { cause: error });
  }
}
