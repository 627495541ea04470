import { BinderList } from 'binder-list/vue';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';

const render = () => h(BinderList, { id: 'list', items: [{ id: 1 }] }, { default: () => 'Row' });
console.log(await renderToString(createSSRApp({ render })));
