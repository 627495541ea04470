import { createServer } from 'vite';

const vite = await createServer({ logLevel: 'error', server: { middlewareMode: true, ws: false, watch: null } });
const { BinderList } = await vite.ssrLoadModule('binder-list/svelte');
const { render } = await vite.ssrLoadModule('svelte/server');
const children = (output) => output.push('Row');
console.log(render(BinderList, { props: { id: 'list', items: [{ id: 1 }], children } }).body);
await vite.close();
