import { Component, resource } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular/core';
import { keepPosition } from 'binder-list/extensions';
import { posts } from './feed';
import { PostRow } from './post-row';

@Component({
  imports: [BinderListDirective, BinderRowDirective, PostRow],
  template: `
    <binder-list [items]="posts.value()" serverRows="30" [extensions]="extensions">
      <ng-template binderRow [binderRowOf]="posts.value()" let-post><post-row [post]="post" /></ng-template>
    </binder-list>
  `,
})
export default class CorePage {
  /** The items come after the first check, on the server and in the browser, as they do from any resource. */
  readonly posts = resource({
    loader: () => new Promise<typeof posts>((send) => setTimeout(send, 100, posts)),
    defaultValue: [],
  });
  readonly extensions = [keepPosition()];
}
