import {
  BinderList,
  pagedItems,
  treeItems,
  type BinderListCore,
  type BinderListEventMap,
  type Extension,
} from 'binder-list';
import { arraySource, Pager } from 'binder-list/paging';
import { anything, exactly, is, pager, pagerBySlug, posts, type Post } from './typed.js';

// An element can be given another rule for keys at any time, so its keys are unknown until the app names their type.
const open = new BinderList<Post>();
open.keyOf = (post) => `${post.type}:${post.id}`;
void open.scrollToKey('post:7');
open.selectedKeys = ['post:7'];
open.addEventListener('item-click', ({ detail }) => is.unknown(detail.key));

const list = new BinderList<Post, number>();
void list.scrollToKey(7);
void list.scrollToKey(anything);
void list.scrollToKey(posts.at(-1)?.id);
void list.scrollToKey(7 as string | number);
list.refresh();
list.refresh(7, 'payload');
list.selectedKeys.has(anything);
list.selectedKeys = new Set(list.selectedKeys).add(7);
exactly<number[]>()([...list.selectedKeys]);
is.number(list.rowOf(null)!.key);
list.addEventListener('item-click', ({ detail }) => is.number(detail.key));
list.addEventListener('gesture-end', ({ detail }) => is.number(detail.key));
list.addEventListener('expanded-change', ({ detail }) => is.number(detail.key));
list.addEventListener('selection-change', ({ detail }) => is.number(detail.added[0]));
list.addEventListener('item-swipe', (event: BinderListEventMap<Post>['item-swipe']) => event);
list.use(treeItems<Post>({ childrenOf: () => posts }));
// @ts-expect-error: the keys are numbers
void list.scrollToKey('7');
// @ts-expect-error: the keys are numbers
list.refresh('7');
// @ts-expect-error: the keys are numbers
list.selectedKeys.has('7');
// @ts-expect-error: the keys are numbers
list.selectedKeys = ['7'];
// @ts-expect-error: the keys are numbers
list.keyOf = (post) => post.slug;

export const wider: [BinderList<Post>, BinderListCore<Post>, BinderList] = [list, list, list];
export const reveal = <Item, Key>(each: BinderList<Item, Key>, key: Key) => each.scrollToKey(key);
export class Subclass extends BinderList<Post> {
  override scrollToKey(key: unknown) {
    return super.scrollToKey(key);
  }
}

// What is missing with a pager, or in an empty list.
list.addEventListener('item-move', ({ detail }) => is.postsOrNone(detail.items));
list.addEventListener('item-swipe', ({ detail }) => is.postsOrNone(detail.items));
list.addEventListener('item-transfer', ({ detail }) => is.postsOrNone(detail.from.items));
list.canDrop = (_, target) => is.postOrNone(target);
// @ts-expect-error: an empty list has no target
list.canDrop = (_, target) => target.id;

// A pager's keys are what its `keyOf` returns. Without one it may take that of its list.
pager.remove('post:7');
pagerBySlug.remove('a');
pagerBySlug.filter(Boolean).update('a', (post) => post);
is.string(pagerBySlug.pendingEdits[0].key);
// @ts-expect-error: the keys are strings
pagerBySlug.remove(7);
// @ts-expect-error: the keys are strings
pagerBySlug.move(7, 0);
// @ts-expect-error: the keys are strings
pagerBySlug.filter(Boolean).update(7, (post) => post);
list.pager = pagerBySlug;
new Pager<Post, number>({ pageSize: 10, source: arraySource(posts), keyOf: (post) => post.slug }).remove('a');
export const pagers: [Pager<Post>, Pager] = [pagerBySlug, pagerBySlug];
export const extension: Extension<Post> = pagedItems({ pager });
