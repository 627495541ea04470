import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const engine = new AngularNodeAppEngine();

export async function reqHandler(request, response) {
  const [, name, type] = /^\/([\w-]+\.(js|css))$/.exec(request.url) ?? [];
  if (!name) return writeResponseToNodeResponse((await engine.handle(request)) ?? new Response(), response);
  response.setHeader('content-type', type === 'js' ? 'text/javascript' : 'text/css');
  response.end(await readFile(`dist/browser/${name}`));
}

if (isMainModule(import.meta.url)) createServer(reqHandler).listen(process.env.PORT, process.env.HOST);
