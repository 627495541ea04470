import { transferItems } from 'binder-list/extensions';
import { BinderList } from 'binder-list/react';
import { useState } from 'react';
import { posts, type Post } from './api';

function Column({ name, posts, onChange }: { name: string; posts: Post[]; onChange: (posts: Post[]) => void }) {
  const [extensions] = useState(() => [transferItems({ group: 'posts' })]);
  return (
    <section style={{ flex: 1 }}>
      <h2>
        {name}: {posts.length}
      </h2>
      <BinderList
        items={posts}
        onItemsChange={({ detail }) => onChange([...detail.items])}
        reorderable
        extensions={extensions}
        aria-label={name}
        style={{ height: '20rem' }}
      >
        {(post) => <p>{post.title}</p>}
      </BinderList>
    </section>
  );
}

export function Board() {
  const [drafts, setDrafts] = useState(posts);
  const [published, setPublished] = useState<Post[]>([]);
  return (
    <div style={{ display: 'flex' }}>
      <Column name="Drafts" posts={drafts} onChange={setDrafts} />
      <Column name="Published" posts={published} onChange={setPublished} />
    </div>
  );
}
