// Not a dev dependency: it weighs 60 MB, and installing this package from a git URL installs all of those.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

/** Later versions need Node 22. */
const VERSION = '147.0.0';

const cache = fileURLToPath(new URL('../../../node_modules/.cache/chromium/', import.meta.url));
const home = join(cache, VERSION);

/** The package's own configuration names folders of AWS Lambda. Pages get the same fonts on every machine. */
const FONT_CONFIG = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

/** Puppeteer's options for the Chromium inside `@sparticuz/chromium`, which is fetched from npm on first use. */
export function fetchChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error('npm has one for Linux on x64 alone.');
  if (!existsSync(home)) install();
  const executablePath = join(home, 'chromium');
  return { executablePath, headless: 'shell', env: environmentFor(executablePath) };
}

/** The package would unpack into the shared temporary folder, and leave out its libraries anywhere but on Lambda. */
function install() {
  console.log(`Fetching @sparticuz/chromium ${VERSION} from npm.`);
  mkdirSync(cache, { recursive: true });
  // The folder gets its name last, so that an interrupted run leaves nothing that looks complete.
  const folder = mkdtempSync(`${home}-`);
  writeFileSync(join(folder, 'package.json'), '{}');
  execSync(`npm install --prefix . --ignore-scripts --no-audit --no-fund @sparticuz/chromium@${VERSION}`, {
    cwd: folder,
    stdio: 'inherit',
  });
  const read = (name) => brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', name)));
  writeFileSync(join(folder, 'chromium'), read('chromium.br'), { mode: 0o755 });
  for (const archive of ['al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br']) {
    execFileSync('tar', ['-xf', '-'], { cwd: folder, input: read(archive) });
  }
  writeFileSync(join(folder, 'fonts.conf'), FONT_CONFIG);
  renameSync(folder, home);
}

/** A bare system lacks NSS and Expat. The package's copies need glibc 2.34, so an older system must have its own. */
function environmentFor(executablePath) {
  const withFonts = { ...process.env, FONTCONFIG_FILE: join(home, 'fonts.conf') };
  let reason;
  for (const env of [{ ...withFonts, LD_LIBRARY_PATH: join(home, 'lib') }, withFonts]) {
    const { status, stderr, error } = spawnSync(executablePath, ['--version'], { env, encoding: 'utf8' });
    if (status === 0) return env;
    reason = error?.message ?? stderr.trim();
  }
  throw new Error(`It does not start. It needs glibc, NSS and Expat (Debian: libnss3, libexpat1).\n${reason}`);
}
