import { Component, input } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';

@Component({
  imports: [BinderListDirective, BinderRowDirective],
  template: `
    <h1>Post {{ id() }}</h1>
    <binder-list id="tags" [items]="['red', 'green']" selection="multiple">
      <ng-template binderRow let-tag
        ><p>{{ tag }}</p></ng-template
      >
    </binder-list>
  `,
})
export default class PostPage {
  readonly id = input<string>();
}
