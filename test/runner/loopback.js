import { once } from 'node:events';
import { createServer } from 'node:net';

// Given exactly 'localhost' or '127.0.0.1', Web Test Runner listens on every interface. macOS has no 127.0.0.2.
export const loopbackHost = process.platform === 'darwin' ? 'LOCALHOST' : '127.0.0.2';

/** A port chosen by the system, so that several runs can start at once. */
export async function freePort(host = loopbackHost) {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
