'use client';
import { keepPosition } from 'binder-list/extensions';
import { BinderList } from 'binder-list/react/core';
import { useState } from 'react';
import { posts } from '../../feed';
import { PostRow } from '../PostRow';

export default function Page() {
  const [extensions] = useState(() => [keepPosition()]);
  return (
    <BinderList items={posts} serverRows={30} extensions={extensions}>
      {(post) => <PostRow post={post} />}
    </BinderList>
  );
}
