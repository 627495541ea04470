// The compiler has to load before any library does.
import { defineApp } from './app.js';
import { VList } from 'virtua/angular';

const startApp = defineApp({
  imports: [VList],
  template: `<virtua-vlist #list [data]="state().items" [shift]="state().prepended" [getKey]="keyOf" style="height: 100%">
    <ng-template let-item><feed-post [item]="item" /></ng-template>
  </virtua-vlist>`,
});

export async function mount(box, items) {
  const { root, setItems } = await startApp(box, items);
  return { scroller: () => box.firstElementChild, setItems, scrollToIndex: (index) => root.list.scrollToIndex(index) };
}
