// Values for the type tests, which are compiled against the built declarations and never run.
import { keyboardNavigation, pagedItems, transferItems } from 'binder-list/extensions';
import { arraySource, Pager } from 'binder-list/paging';

export interface Post {
  id: number;
  slug: string;
  type: 'post';
}

export const posts: Post[] = [];
export const tags = ['a'];
export const slugOf = (post: Post) => post.slug;
export const pager = new Pager({ pageSize: 10, source: arraySource(posts) });
export const pagerBySlug = new Pager({ pageSize: 10, source: arraySource(posts), keyOf: (post) => post.slug });
export const paged = [keyboardNavigation(), pagedItems({ pager: pagerBySlug })];
export const board = [transferItems({ group: 'posts' })];
export const anything: unknown = 7;

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `exactly<Type>()(value)` compiles only if the value has that very type. */
export const exactly =
  <Expected>() =>
  <Actual>(actual: Actual, ..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) =>
    String(actual);

/** For templates, which cannot name a type. */
export const is = {
  number: exactly<number>(),
  string: exactly<string>(),
  unknown: exactly<unknown>(),
  post: exactly<Post>(),
  postOrNone: exactly<Post | undefined>(),
  posts: exactly<Post[]>(),
  postsOrNone: exactly<Post[] | undefined>(),
};
