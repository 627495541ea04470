import { Component, provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTanStackQuery, QueryClient } from '@tanstack/angular-query-experimental';
import { posts } from './api';
import { Feed } from './feed';
import { Posts } from './posts';

@Component({
  selector: 'app-root',
  imports: [Feed, Posts],
  template: '@if (isFeed) { <app-feed /> } @else { <app-posts [posts]="posts" /> }',
})
class Main {
  readonly isFeed = !!location.search;
  readonly posts = posts;
}

const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
bootstrapApplication(Main, { providers: [provideBrowserGlobalErrorListeners(), provideTanStackQuery(client)] });
