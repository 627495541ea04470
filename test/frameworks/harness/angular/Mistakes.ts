import { Component } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { BinderListDirective as CoreListDirective } from 'binder-list/angular/core';
import { probe } from './probe';

@Component({
  selector: 'app-mistakes',
  imports: [BinderListDirective, BinderRowDirective],
  template: `
    <binder-list [items]="items" layout="wrongLayout" />
    <binder-list [items]="items" [filter]="filter" (itemClick)="($event.detail.item.wrongEvent)">
      <ng-template binderRow="user" [binderRowOf]="items" let-item>{{ item.name }} {{ item.title }}</ng-template>
    </binder-list>
    <binder-list [pager]="pager">
      <ng-template binderRow [binderRowOf]="pager" let-item>{{ item.id }} {{ item.wrongPaged }}</ng-template>
    </binder-list>
    <binder-list [items]="loose">
      <ng-template binderRow="any" [binderRowOf]="loose" let-item>{{ item.size }} {{ item.wrongLoose }}</ng-template>
    </binder-list>
    <binder-list [items]="kinds" typeField="kind">
      <ng-template binderRow="a" [binderRowOf]="kinds" let-item>{{ item.size }} {{ item.wrongKind }}</ng-template>
    </binder-list>
  `,
})
export class Mistakes {
  readonly items = probe.items(1);
  readonly pager = probe.pager();
  readonly loose = [{ type: 'any' as string, size: 1 }];
  readonly kinds = [{ kind: 'a' as const, size: 1 }];
  readonly filter = (item: { wrongFilter: boolean }) => item.wrongFilter;
}

@Component({
  selector: 'app-core-mistakes',
  imports: [CoreListDirective, BinderRowDirective],
  template: `
    <binder-list [items]="items" (itemClick)="($event.detail.item.wrongCore)">
      <ng-template binderRow="user" [binderRowOf]="items" let-item>{{ item.name }}</ng-template>
    </binder-list>
    <binder-list [items]="items" [canSwipe]="undefined" />
  `,
})
export class CoreMistakes {
  readonly items = probe.items(1);
}
