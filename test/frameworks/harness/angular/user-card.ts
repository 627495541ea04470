import { ChangeDetectionStrategy, Component, inject, InjectionToken, type OnDestroy, type Signal } from '@angular/core';
import { probe } from './probe';

export const THEME = new InjectionToken<Signal<string>>('theme');

@Component({
  selector: 'app-user-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<u>{{ theme() }}</u
    ><button class="count" (click)="count = count + 1">{{ count }}</button>`,
})
export class UserCard implements OnDestroy {
  readonly theme = inject(THEME);
  count = 0;

  constructor() {
    probe.mounts++;
  }

  ngOnDestroy(): void {
    probe.unmounts++;
  }
}
