import type { BinderList as ListElement, BinderListEventMap, Row } from 'binder-list';
import { BinderList, type BinderListProps } from 'binder-list/react';
import { BinderList as CoreList } from 'binder-list/react/core';
import { useRef } from 'react';
import { anything, board, exactly, is, paged, pager, pagerBySlug, posts, slugOf, tags, type Post } from './typed.js';

const onClick = (event: BinderListEventMap<Post>['item-click']) => event;
const renderPost = (post: Post, row: Row<Post>) => post.slug + row.index;

export const keys = (
  <>
    <BinderList items={posts} onItemClick={({ detail }) => is.number(detail.key)}>
      {(_, row) => is.number(row.key)}
    </BinderList>
    <BinderList
      items={posts}
      rows={{ post: (_, row) => is.number(row.key), placeholder: (_, row) => is.unknown(row.key) }}
    />
    <BinderList items={JSON.parse('[]')} onItemClick={({ detail }) => is.unknown(detail.key)} />
    <BinderList items={tags} onItemClick={({ detail }) => is.string(detail.key)} />
    <BinderList items={[{ name: 'No id' }]} onItemClick={({ detail }) => is.unknown(detail.key)} />
    <BinderList items={posts} keyField="slug" onItemClick={({ detail }) => is.string(detail.key)} />
    <BinderList items={posts} keyField={tags[0]} onItemClick={({ detail }) => is.unknown(detail.key)} />
    <BinderList items={posts} keyOf={(post) => post.slug} onItemClick={({ detail }) => is.string(detail.key)} />
    <BinderList items={posts} onItemClick={({ detail }) => is.string(detail.key)} keyOf={slugOf} />
    <BinderList items={posts} onItemClick={({ detail }) => is.unknown(detail.key)} keyOf={(post) => post.slug} />
    <BinderList
      items={posts}
      keyOf={anything ? slugOf : undefined}
      onItemClick={({ detail }) => exactly<string | number>()(detail.key)}
    />
    <BinderList items={[] as { id?: number }[]} onItemClick={({ detail }) => is.unknown(detail.key)} />
    <BinderList pager={pager} onItemClick={({ detail }) => is.unknown(detail.key)} />
    <BinderList pager={pagerBySlug} onSelectionChange={({ detail }) => is.string(detail.added[0])} />
    <BinderList pager={pagerBySlug.withHeader(0)} onItemClick={({ detail }) => is.unknown(detail.key)} />
    <BinderList items={posts} ref={(list) => void list?.scrollToKey(7)} />
    {/* @ts-expect-error: the keys are numbers */}
    <BinderList items={posts} ref={(list) => void list?.scrollToKey('7')} />
  </>
);

export const missing = (
  <>
    <BinderList
      items={posts}
      onItemMove={({ detail }) => is.posts(detail.items)}
      canDrop={(_, target) => is.post(target)}
    />
    <BinderList pager={pager} onItemSwipe={({ detail }) => is.postsOrNone(detail.items)} />
    <BinderList items={posts} extensions={board} canDrop={(_, target) => is.postOrNone(target)} />
    {/* @ts-expect-error: a pager has no array of all items */}
    <BinderList pager={pager} onItemMove={({ detail }) => detail.items.length} />
  </>
);

export const core = (
  <>
    <CoreList extensions={paged} rows={{ post: (post, row) => is.post(post) + is.string(row.key) }} />
    <CoreList extensions={paged} onItemMove={({ detail }) => is.postsOrNone(detail.items)} />
    <CoreList
      items={posts}
      extensions={board}
      onItemClick={({ detail }) => is.post(detail.item) + is.number(detail.key)}
    />
    {/* @ts-expect-error: a post has no author */}
    <CoreList extensions={paged}>{(post) => post.author}</CoreList>
  </>
);

/** Types that name no key suit a list with any keys. */
export function Unkeyed(props: BinderListProps<Post>) {
  const list = useRef<ListElement<Post>>(null);
  const bySlug = useRef<ListElement<Post, string>>(null);
  return (
    <>
      <BinderList items={posts} ref={list} onItemClick={onClick} selectedKeys={new Set([anything])}>
        {renderPost}
      </BinderList>
      <BinderList items={posts} ref={(element: ListElement<Post> | null) => void element} />
      <BinderList items={posts} onSelectionChange={({ detail }) => detail.selectedKeys.has(anything)} />
      <BinderList {...props} onItemClick={({ detail }) => is.unknown(detail.key)} />
      <BinderList<Post> items={posts} keyOf={slugOf} onItemClick={({ detail }) => is.unknown(detail.key)} />
      <BinderList items={posts} keyOf={slugOf} ref={bySlug} />
    </>
  );
}

export function Generic<Item extends { id: number }>({ items, save }: { items: Item[]; save(items: Item[]): void }) {
  const list = useRef<ListElement<Item>>(null);
  return (
    <BinderList
      ref={list}
      items={items}
      onItemMove={({ detail }) => save(detail.items)}
      onItemClick={({ detail }) => detail.key as number}
      onSelectionChange={({ detail }) => detail.selectedKeys.has(items[0].id)}
    >
      {(item) => item.id}
    </BinderList>
  );
}
