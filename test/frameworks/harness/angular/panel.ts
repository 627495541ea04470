import { afterNextRender, Component, input, signal, viewChild, type AfterViewInit } from '@angular/core';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';
import { load, log, probe, type Panel as PanelState, type User } from './probe';
import { UserCard } from './user-card';

@Component({
  selector: 'app-panel',
  imports: [BinderListDirective, BinderRowDirective, UserCard],
  host: { style: 'display: block', '(click)': '$event.stopPropagation()' },
  template: `
    <binder-list
      id="list"
      [items]="panel().users"
      [binders]="panel().binders"
      selection="single"
      (itemClick)="log('click', $event.detail.item)"
    >
      @for (type of panel().types ?? ['user']; track type) {
        <ng-template [binderRow]="type" [binderRowOptions]="{ recycle: !panel().isLate }" let-item>
          @if (panel().isLate) {
            @defer (when hasLoaded($any(item))) {
              <p style="height: 30px">{{ $any(item).name }}</p>
            }
          } @else {
            <div style="height: 30px">
              <b>{{ $any(item).name }}</b> <app-user-card /> <i (click)="$event.stopPropagation()">Stop</i>
            </div>
          }
        </ng-template>
      }
    </binder-list>
  `,
})
export class Panel implements AfterViewInit {
  readonly panel = input.required<PanelState>();
  readonly list = viewChild.required<BinderListDirective<User>>(BinderListDirective);
  readonly log = log;
  readonly #answers = signal(0);

  constructor() {
    afterNextRender(() => probe.onMount?.(this.list().element, 'last'));
  }

  ngAfterViewInit(): void {
    probe.onMount?.(this.list().element, 'first');
  }

  hasLoaded(user: User): boolean {
    this.#answers();
    if (!probe.requests.has(user.id)) void load(user).then(() => this.#answers.update((count) => count + 1));
    return probe.loaded.has(user.id);
  }
}
