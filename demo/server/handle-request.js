import { citiesApi } from './cities-api.js';
import { sendText, serveFile } from './serve-file.js';

const redirectToDemo = (_request, response) => response.writeHead(302, { location: '/demo/' }).end();

/**
 * Handlers by exact path, each `(request, response, url)`. Any other path is a file.
 * The test runner mounts the paths under /api/ too.
 */
const routes = new Map([
  ['/', redirectToDemo],
  ['/api/cities', citiesApi],
]);

/** The demo server as a `node:http` request listener. */
export async function handleRequest(request, response) {
  const base = 'http://localhost';
  if (!URL.canParse(request.url, base)) return sendText(response, 400, 'Bad request');
  const url = new URL(request.url, base);
  try {
    await (routes.get(url.pathname) ?? serveFile)(request, response, url);
  } catch (error) {
    console.error(error);
    if (response.headersSent) response.destroy();
    else sendText(response, 500, 'The demo server failed. Its console says why.');
  }
}
