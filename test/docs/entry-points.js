// The modules that an example can import.

export const moduleUrl = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

// Fetched once, since the server bundles it anew for each request.
export const bundle = moduleUrl(await (await fetch('/dist/binder-list.min.js')).text());

/** Has just the exports of a source file, but takes them from the bundle, which a page loads much faster. */
async function fromBundle(source) {
  return moduleUrl(`export { ${Object.keys(await import(source))} } from '${bundle}';`);
}

/** The import map of an example's page. */
export const imports = {
  'binder-list': await fromBundle('/src/index.ts'),
  'binder-list/core': await fromBundle('/src/core.ts'),
  'binder-list/extensions': await fromBundle('/src/extensions.ts'),
  'binder-list/paging': await fromBundle('/src/paging/index.ts'),
  'binder-list/paging/indexeddb': '/src/paging/indexeddb/index.ts',
  'binder-list/testing': '/src/testing/index.ts',
  lit: '/node_modules/lit/index.js',
  'lit/': '/node_modules/lit/',
};
