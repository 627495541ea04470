import { build } from 'vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { writeFileSync } from 'node:fs';

writeFileSync('app.js', `import { BinderList } from '${process.argv[2]}'; console.log(BinderList);`);
await build({ plugins: [svelte()], build: { rollupOptions: { input: 'app.js' } } });
