import { useInfiniteQuery } from '@tanstack/react-query';
import { BinderList } from 'binder-list/react';
import { useMemo } from 'react';
import { fetchPosts } from './api';

export function Feed() {
  const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['posts'],
    queryFn: ({ pageParam }) => fetchPosts(pageParam),
    initialPageParam: 0,
    getNextPageParam: (page) => page.next,
  });
  const posts = useMemo(() => data?.pages.flatMap((page) => page.posts), [data]);

  return (
    <BinderList
      items={posts}
      hasMore={!data || hasNextPage}
      onLoadMore={({ detail }) => detail.waitUntil(fetchNextPage({ cancelRefetch: false, throwOnError: true }))}
      empty="No posts yet"
      style={{ height: '20rem' }}
    >
      {(post) => <p>{post.title}</p>}
    </BinderList>
  );
}
