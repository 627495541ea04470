import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { posts } from './api';
import { Board } from './Board';
import { Feed } from './Feed';
import { Posts } from './Posts';

const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      {{ '?feed': <Feed />, '?board': <Board /> }[location.search] ?? <Posts posts={posts} />}
    </QueryClientProvider>
  </StrictMode>,
);
