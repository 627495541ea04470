// The compiler has to load before any library does.
import { defineApp } from './app.js';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { controlsOf } from '../controls.js';

const startApp = defineApp({
  imports: [BinderListDirective, BinderRowDirective],
  template: `<binder-list [items]="state().items" style="height: 100%">
    <ng-template binderRow let-item><feed-post [item]="item" /></ng-template>
  </binder-list>`,
});

export async function mount(box, items) {
  const { setItems } = await startApp(box, items);
  return { ...controlsOf(box), setItems };
}
