import Link from 'next/link';
import { useState } from 'react';

export function PostRow({ post }) {
  const [likes, setLikes] = useState(0);
  return (
    <article data-id={post.id}>
      <Link href={`/post/${post.id}`} prefetch={false}>
        {post.title}
      </Link>
      <p>{post.text}</p>
      <input aria-label="Reply" />
      <button onClick={(event) => (event.stopPropagation(), setLikes(likes + 1))}>{likes}</button>
    </article>
  );
}
