import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTanStackQuery, QueryClient } from '@tanstack/angular-query-experimental';
import { posts } from './api';
import { Board } from './board';
import { Feed } from './feed';
import { Posts } from './posts';
import { providers } from './providers';

@Component({
  selector: 'app-root',
  imports: [Board, Feed, Posts],
  template: `@if (search === '?feed') {
      <app-feed />
    } @else if (search) {
      <app-board />
    } @else {
      <app-posts [posts]="posts" />
    }`,
})
class Main {
  readonly search = location.search;
  readonly posts = posts;
}

const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
bootstrapApplication(Main, { providers: [providers, provideTanStackQuery(client)] });
