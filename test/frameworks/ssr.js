// Builds a small app in each server-rendering framework from the tarball, and runs one set of scenarios against its
// production server. FRAMEWORKS=next,nuxt chooses some of them.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { hydration } from './scenarios/hydration.js';
import { navigation } from './scenarios/navigation.js';
import { serverHtml } from './scenarios/server-html.js';
import { startServer } from './support/app-server.js';
import { launchBrowser } from './support/browser.js';
import { visitor } from './support/visit.js';
import { installProject, root, run } from './support/workspace.js';

/** The arguments for Node that start each app's server. */
const servers = {
  next: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  nuxt: ['.output/server/index.mjs'],
  sveltekit: ['build/index.js'],
  'angular-ssr': ['dist/server/server.mjs'],
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

for (const name of process.env.FRAMEWORKS?.split(',') ?? Object.keys(servers)) {
  describe(name, () => {
    let server;
    before(async () => {
      const project = await installProject(`test/frameworks/ssr/${name}`);
      cpSync(join(root, 'test/frameworks/ssr/common'), join(project, 'src'), { recursive: true });
      await run(project, 'npm run build');
      server = await startServer(project, servers[name]);
    });
    after(() => server?.close());

    for (const [title, scenario] of Object.entries({ ...serverHtml, ...hydration, ...navigation })) {
      test(title, () => scenario(visitor(browser, server.origin)));
    }
  });
}
