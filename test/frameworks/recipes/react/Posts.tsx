import { BinderList } from 'binder-list/react/core';
import type { Post } from './api';

export function Posts({ posts }: { posts: Post[] }) {
  return (
    <BinderList items={posts} style={{ height: '20rem' }}>
      {(post) => <a href={`/posts/${post.id}`}>{post.title}</a>}
    </BinderList>
  );
}
