import { readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const root = fileURLToPath(new URL('../../', import.meta.url));
const publicFolders = ['demo', 'dist'];

const contentTypes = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
};

// Smaller files gain nothing on loopback.
const gzipFromBytes = 100_000;

export function sendText(response, status, text, headers) {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', ...headers }).end(text);
}

/** The file that a URL path names, or `undefined` if it is malformed, hidden or outside the public folders. */
function fileFor(pathname) {
  let segments;
  try {
    segments = decodeURIComponent(pathname.replace(/\/$/, '/index.html')).split('/').slice(1);
  } catch {
    return undefined;
  }
  // Checked after decoding, because %2F can hide a "..". Backslashes and colons have meanings on Windows.
  const isPlainName = (segment) => /^[^.]/.test(segment) && !/[\\:\0]/.test(segment);
  return publicFolders.includes(segments[0]) && segments.every(isPlainName) ? join(root, ...segments) : undefined;
}

export async function serveFile(request, response, { pathname, search }) {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendText(response, 405, 'Method not allowed', { allow: 'GET, HEAD' });
  }
  const file = fileFor(pathname);
  const stats = file && (await stat(file).catch(() => undefined));
  if (!stats) return sendText(response, 404, 'Not found');
  if (stats.isDirectory()) return response.writeHead(302, { location: `${pathname}/${search}` }).end();

  const etag = `W/"${stats.size}-${stats.mtimeMs}"`;
  const headers = { etag, 'cache-control': 'no-cache', vary: 'accept-encoding' };
  if (request.headers['if-none-match'] === etag) return response.writeHead(304, headers).end();

  headers['content-type'] = contentTypes[extname(file)] ?? 'application/octet-stream';
  let body = await readFile(file);
  const acceptsGzip = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
  if (acceptsGzip && extname(file) === '.json' && body.length >= gzipFromBytes) {
    headers['content-encoding'] = 'gzip';
    // The fastest level, since a visitor is waiting.
    body = await promisify(gzip)(body, { level: 1 });
  }
  response.writeHead(200, { ...headers, 'content-length': body.length }).end(body);
}
