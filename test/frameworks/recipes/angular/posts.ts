import { Component, input } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular/core';
import type { Post } from './api';

@Component({
  selector: 'app-posts',
  imports: [BinderListDirective, BinderRowDirective],
  template: `<binder-list [items]="posts()" style="height: 20rem">
    <a *binderRow="'' of posts(); let post" href="/posts/{{ post.id }}">{{ post.title }}</a>
  </binder-list>`,
})
export class Posts {
  readonly posts = input.required<Post[]>();
}
