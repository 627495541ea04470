import { Component, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Post } from './feed';

@Component({
  selector: 'post-row',
  imports: [RouterLink],
  template: `
    <article [attr.data-id]="post().id">
      <a [routerLink]="['/post', post().id]">{{ post().title }}</a>
      <p>{{ post().text }}</p>
      <input aria-label="Reply" />
      <button (click)="$event.stopPropagation(); likes.set(likes() + 1)">{{ likes() }}</button>
    </article>
  `,
})
export class PostRow {
  readonly post = input.required<Post>();
  readonly likes = signal(0);
}
