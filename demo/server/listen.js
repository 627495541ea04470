import { once } from 'node:events';

const host = '127.0.0.1';

/** Listens on loopback, on the first free port from `port` upward, and resolves with the server's origin. */
export async function listen(server, port) {
  try {
    await once(server.listen(port, host), 'listening');
    return `http://${host}:${server.address().port}`;
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    return listen(server, port + 1);
  }
}
