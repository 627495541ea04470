import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../../runner/loopback.js';
import { quietTools } from './workspace.js';

const HOST = '127.0.0.1';

/** Runs an app's own server on loopback until `close()`, and resolves once it answers. */
export async function startServer(cwd, parameters) {
  const PORT = await freePort(HOST);
  const origin = `http://${HOST}:${PORT}`;
  const server = spawn(process.execPath, parameters, { cwd, env: { ...process.env, ...quietTools, HOST, PORT } });
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text));
  const deadline = Date.now() + 60_000;
  while (server.exitCode === null && Date.now() < deadline) {
    const response = await fetch(origin).catch(() => undefined);
    if (response?.ok) return { origin, close: () => server.kill() };
    if (response) break;
    await setTimeout(100);
  }
  server.kill();
  throw new Error(`The server in ${cwd} did not serve its first page:\n${output}`);
}
