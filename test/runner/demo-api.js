import { handleRequest } from '../../demo/server/handle-request.js';

/** Koa middleware that gives demo pages under test the demo server's API routes. */
export function demoApi(context, next) {
  if (!context.path.startsWith('/api/')) return next();
  context.respond = false;
  // Koa starts every response at 404, where node:http starts at 200.
  context.res.statusCode = 200;
  return handleRequest(context.req, context.res);
}
