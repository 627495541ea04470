'use client';
import { BinderList } from 'binder-list/react';
import { useState } from 'react';
import { propsFor } from '../feed';
import { PostRow } from './PostRow';

export function Feed({ name }) {
  const [props] = useState(() => propsFor(name));
  const [hasHeader, setHasHeader] = useState(true);
  return (
    <>
      <button id="toggle" onClick={() => setHasHeader(!hasHeader)}>
        Header
      </button>
      <BinderList
        {...props}
        header={hasHeader && <p>Latest posts</p>}
        footer={<p>That is all</p>}
        empty={<p className="notice">No posts yet</p>}
        loading={<p className="notice">Loading posts</p>}
        error={<p className="notice">Could not load posts</p>}
        swipeEnd="Archive"
        rows={{ day: (day) => <h2 data-id={day.id}>{day.title}</h2> }}
      >
        {(post) => <PostRow post={post} />}
      </BinderList>
    </>
  );
}
