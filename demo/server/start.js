// Serves the demo on loopback. PORT chooses the first port to try.
import { createServer } from 'node:http';
import { handleRequest } from './handle-request.js';
import { listen } from './listen.js';

const firstPort = Number(process.env.PORT || 8000);
if (!Number.isInteger(firstPort) || firstPort < 0 || firstPort > 65535) {
  console.error(`PORT is "${process.env.PORT}". Expected a whole number from 0 to 65535.`);
  process.exit(1);
}

const origin = await listen(createServer(handleRequest), firstPort);
console.log(`The demo is at ${origin}/demo/ (Ctrl+C stops it)`);
