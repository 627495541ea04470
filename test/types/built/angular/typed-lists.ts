import { Component, viewChild } from '@angular/core';
import type { BinderList } from 'binder-list';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { BinderListDirective as CoreListDirective } from 'binder-list/angular/core';
import * as typed from './typed.js';

@Component({
  selector: 'app-typed',
  imports: [BinderListDirective],
  template: `
    <binder-list
      #byId="binderList"
      [items]="typed.posts"
      [(selectedKeys)]="selected"
      (itemClick)="is.number($event.detail.key)"
    />
    {{ is.number(byId.element.rowOf(null)!.key) }} {{ take(byId.element) }}
    <binder-list
      #bySlug="binderList"
      [items]="typed.posts"
      [keyOf]="typed.slugOf"
      (itemClick)="is.string($event.detail.key)"
    />
    {{ take(bySlug.element) }}
    <binder-list [items]="typed.posts" keyField="slug" (itemClick)="is.string($event.detail.key)" />
    <binder-list #paged="binderList" [pager]="typed.pagerBySlug" (itemClick)="is.string($event.detail.key)" />
    {{ take(paged.element) }}
    <binder-list [pager]="typed.pager" (itemClick)="is.unknown($event.detail.key)" />

    <binder-list [items]="typed.posts" [canDrop]="isBefore" (itemMove)="is.posts($event.detail.items)" />
    <binder-list [pager]="typed.pager" (itemMove)="is.postsOrNone($event.detail.items)" />
  `,
})
export class Typed {
  readonly typed = typed;
  readonly is = typed.is;
  readonly list = viewChild.required<BinderListDirective<typed.Post>>('bySlug');
  readonly isBefore = (post: typed.Post, target: typed.Post) => post.id < target.id;
  selected = new Set<unknown>();

  /** Types that name no key suit a list with any keys. */
  take(element: BinderList<typed.Post>) {
    void this.list().element.scrollToKey('a');
    // @ts-expect-error: the keys may be anything
    const key: number = this.list().element.rowOf(null)!.key;
    return element.scrollToKey(key);
  }
}

@Component({
  selector: 'app-typed-core',
  imports: [CoreListDirective, BinderRowDirective],
  template: `
    <binder-list [extensions]="typed.paged" (itemClick)="is.post($event.detail.item) + is.string($event.detail.key)">
      <p *binderRow="'post' of typed.pagerBySlug; let post">{{ is.post(post) }}</p>
    </binder-list>
    <binder-list [items]="typed.posts" [extensions]="typed.board" (itemClick)="is.number($event.detail.key)" />
  `,
})
export class TypedCore {
  readonly typed = typed;
  readonly is = typed.is;
}
