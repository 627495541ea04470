import { Component, computed, signal, type DoCheck } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { follow, log, logError, matches, nameOf, notice, probe, viewHooks, type Item } from './probe';
import { RowMenu } from './row-menu';
import { UserCard } from './user-card';

@Component({
  selector: 'app-feed',
  imports: [BinderListDirective, BinderRowDirective, RowMenu, UserCard],
  styles: 'b { color: rgb(1, 2, 3); }',
  template: `
    <binder-list
      id="list"
      [class]="'from-' + state.first"
      [(items)]="state.items"
      [(selectedKeys)]="state.selectedKeys"
      [pager]="state.pager"
      [filter]="state.query === undefined ? undefined : byQuery"
      [environment]="{ follow, first: min(state.first, 0) }"
      [keyOf]="keyOf"
      selection="multiple"
      reorderable
      [refreshing]="state.refreshing"
      [clickAction]="state.clickAction"
      [gestures]="state.gestures"
      [extensions]="state.extensions"
      (gestureStart)="notice($event)"
      (gestureEnd)="notice($event)"
      (animationsEnd)="notice($event)"
      (filterChange)="notice($event)"
      (itemAction)="notice($event)"
      (itemClick)="log('click', $event.detail.item)"
      (rangeChange)="state.first = $event.detail.first"
      (binderError)="logError($event)"
    >
      <h2 *binderRow="'header' of state.items; options: { sticky: true }; let item">{{ item.title }}</h2>
      <ng-template
        binderRow="user"
        [binderRowOf]="state.items"
        [binderRowOptions]="{ recycle: state.recycle, show: hooks().show, hide: hooks().hide }"
        let-item
        let-index="index"
        let-selected="selected"
        let-row="row"
      >
        @if (item.height) {
          <div class="user" [style.height.px]="item.height" [attr.data-index]="index" [attr.data-selected]="selected">
            <b>{{ nameOf(item) }}</b>
            <i [attr.data-payload]="row.payload">{{ state.label }}</i>
            <app-user-card />
            <input #note [value]="item.note" (input)="item.note = note.value" />
            <button class="follow" (click)="row.dispatch('follow')">Follow</button>
            <button class="kept" (click)="row.state['kept'] = true">{{ row.state['kept'] ? 'kept' : 'new' }}</button>
            @if (item.hasMenu) {
              <app-row-menu [user]="item" />
            }
          </div>
        }
      </ng-template>
      <ng-template binderRow="shelf" [binderRowOf]="state.items" let-item>
        <binder-list class="shelf" [items]="item.users" orientation="horizontal">
          <span *binderRow="'user' of item.users; let inner">{{ item.id }} {{ inner.id }} <app-user-card /></span>
        </binder-list>
      </ng-template>
      <ng-template binderRow="placeholder"><p class="placeholder" style="height: 40px">…</p></ng-template>
      <ng-template binderRow [binderRowOf]="state.items" let-item
        ><p class="other">{{ item.id }}</p></ng-template
      >
      @if (state.banner) {
        <div slot="header">Banner {{ state.label }}</div>
      }
      <div slot="empty">Nothing</div>
      <div slot="swipe-end">Archive</div>
    </binder-list>
  `,
})
export class Feed implements DoCheck {
  readonly state = probe.state;
  readonly query = signal<string | undefined>(undefined);
  readonly label = signal(this.state.label);
  readonly byQuery = (item: Item) => matches(item, () => this.query());
  readonly keyOf = (item: Item) => item.id;
  readonly min = Math.min;
  readonly follow = follow;
  readonly log = log;
  readonly logError = logError;
  readonly nameOf = nameOf;
  readonly notice = notice;
  readonly hooks = computed(() => viewHooks(this.label()));

  ngDoCheck(): void {
    this.query.set(this.state.query);
    this.label.set(this.state.label);
  }
}
