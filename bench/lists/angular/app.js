// A zoneless app with OnPush components. Their templates are compiled as the page loads, before anything is timed.
import '@angular/compiler';
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  reflectComponentType,
  signal,
  ViewChild,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { countsOf } from '../../page/post.js';

const application = createApplication();

function compiled(metadata, type) {
  Component({ changeDetection: ChangeDetectionStrategy.OnPush, ...metadata })(type);
  // Angular would otherwise compile it on first use.
  reflectComponentType(type);
  return type;
}

const Count = compiled(
  { selector: 'button[count]', inputs: ['label', 'count'], template: '{{ label }} <small>{{ count }}</small>' },
  class {},
);

const Post = compiled(
  {
    selector: 'feed-post',
    inputs: ['item'],
    imports: [Count],
    template: `<div class="row post" [attr.data-id]="item.id">
      <i></i>
      <div>
        <b>{{ item.name }} {{ item.id }}</b>
        <p>{{ item.text }}</p>
        <footer>
          @for (each of counts; track each.label) { <button [label]="each.label" [count]="each.count"></button> }
        </footer>
      </div>
    </div>`,
  },
  class {
    ngOnChanges() {
      this.counts = countsOf(this.item);
    }
  },
);

/** Compiles a root whose template may use `feed-post`, `state()`, `keyOf` and `#list`. Gives a function that starts it. */
export function defineApp({ imports, template }) {
  class Root {
    state = signal();
    keyOf = (item) => item.id;
  }
  ViewChild('list')(Root.prototype, 'list');
  compiled({ selector: 'feed-app', imports: [Post, ...imports], template }, Root);
  return async (box, items) => {
    const app = await application;
    const { instance, hostView } = createComponent(Root, { environmentInjector: app.injector, hostElement: box });
    const setItems = (next, change) => instance.state.set({ items: next, prepended: false, ...change });
    setItems(items);
    app.attachView(hostView);
    app.tick();
    return { root: instance, setItems };
  };
}
