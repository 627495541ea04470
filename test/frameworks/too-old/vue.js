import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';

const { BinderList } = await import(process.argv[2]);
await renderToString(createSSRApp(BinderList));
