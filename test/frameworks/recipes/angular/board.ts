import { Component, signal } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { transferItems } from 'binder-list/extensions';
import { posts, type Post } from './api';

const column = (name: string, posts: Post[]) => ({
  name,
  posts: signal(posts),
  extensions: [transferItems({ group: 'posts' })],
});

@Component({
  selector: 'app-board',
  imports: [BinderListDirective, BinderRowDirective],
  template: `<div style="display: flex">
    @for (each of columns; track each) {
      <section style="flex: 1">
        <h2>{{ each.name }}: {{ each.posts().length }}</h2>
        <binder-list
          [(items)]="each.posts"
          reorderable
          [extensions]="each.extensions"
          [attr.aria-label]="each.name"
          style="height: 20rem"
        >
          <p *binderRow="'' of each.posts(); let post">{{ post.title }}</p>
        </binder-list>
      </section>
    }
  </div>`,
})
export class Board {
  readonly columns = [column('Drafts', posts), column('Published', [])];
}
