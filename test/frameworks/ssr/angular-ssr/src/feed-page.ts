import { Component, inject, signal } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { propsFor } from './feed';
import { PostRow } from './post-row';

@Component({
  imports: [BinderListDirective, BinderRowDirective, PostRow],
  template: `
    <button id="toggle" (click)="hasHeader.set(!hasHeader())">Header</button>
    <binder-list
      [items]="props.items"
      [pager]="props.pager"
      [serverRows]="props.serverRows"
      [scroller]="props.scroller"
      [layout]="props.layout"
      [columns]="props.columns"
      [minColumnSize]="props.minColumnSize"
      [orientation]="props.orientation"
      [anchor]="props.anchor"
      [filter]="props.filter"
      [selection]="props.selection"
      [checkboxes]="props.checkboxes"
      [selectedKeys]="props.selectedKeys"
    >
      <p slot="footer">That is all</p>
      <!-- The button also moves the template that the server's rows were created beside. -->
      @for (type of hasHeader() ? ['day', 'week', 'year'] : ['year', 'week', 'day']; track type) {
        <ng-template [binderRow]="type" [binderRowOptions]="props.rowOptions?.day" let-day>
          <h2 [attr.data-id]="$any(day).id">{{ $any(day).title }}</h2>
        </ng-template>
      }
      <ng-template binderRow let-post><post-row [post]="post" /></ng-template>
      @if (hasHeader()) {
        <div slot="header"><p>Latest posts</p></div>
      }
      <p slot="empty" class="notice">No posts yet</p>
      <p slot="loading" class="notice">Loading posts</p>
      <p slot="error" class="notice">Could not load posts</p>
      <span slot="swipe-end">Archive</span>
    </binder-list>
  `,
})
export default class FeedPage {
  readonly props = propsFor(inject(ActivatedRoute).snapshot.queryParams['case']);
  readonly hasHeader = signal(true);
}
