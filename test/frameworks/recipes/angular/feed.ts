import { Component, computed } from '@angular/core';
import { injectInfiniteQuery } from '@tanstack/angular-query-experimental';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { fetchPosts } from './api';

@Component({
  selector: 'app-feed',
  imports: [BinderListDirective, BinderRowDirective],
  template: `
    <binder-list
      [items]="posts()"
      [hasMore]="!query.data() || query.hasNextPage()"
      (loadMore)="$event.detail.waitUntil(query.fetchNextPage({ cancelRefetch: false, throwOnError: true }))"
      style="height: 20rem"
    >
      <p *binderRow="'' of posts(); let post">{{ post.title }}</p>
      <div slot="empty">No posts yet</div>
    </binder-list>
  `,
})
export class Feed {
  readonly query = injectInfiniteQuery(() => ({
    queryKey: ['posts'],
    queryFn: ({ pageParam }) => fetchPosts(pageParam),
    initialPageParam: 0,
    getNextPageParam: (page) => page.next,
  }));
  readonly posts = computed(() => this.query.data()?.pages.flatMap((page) => page.posts));
}
