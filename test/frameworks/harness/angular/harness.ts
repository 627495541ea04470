import {
  ChangeDetectorRef,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  NgZone,
  signal,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
  type DoCheck,
  type ViewRef,
} from '@angular/core';
import { Feed } from './feed';
import { Panel } from './panel';
import { initialState, log, plainBinders, probe, type Item, type State } from './probe';
import { THEME } from './user-card';

probe.state = initialState();
const theme = signal(probe.state.theme);

@Component({
  selector: 'app-bare',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<binder-list
    id="bare"
    [items]="state.items"
    [binders]="binders"
    [textContent]="state.bare"
    (item-click)="onClick($event)"
  />`,
})
class Bare {
  readonly state = probe.state;
  readonly binders = plainBinders;
  readonly onClick = (event: Event) => log('bare', (event as CustomEvent<{ item: Item }>).detail.item);
}

@Component({
  selector: 'app-root',
  imports: [Bare, Panel],
  providers: [{ provide: THEME, useValue: theme }],
  encapsulation: ViewEncapsulation.None,
  styleUrl: './harness.css',
  template: `@if (state.bare !== undefined) {
      <app-bare />
    } @else if (state.panel && state.mounted) {
      <app-panel animate.leave="leaving" [panel]="state.panel" />
    }
    <ng-container #outlet />`,
})
export class Harness implements DoCheck {
  readonly state = probe.state;
  readonly outlet = viewChild.required('outlet', { read: ViewContainerRef });
  #feed?: ViewRef;

  constructor() {
    const zone = inject(NgZone);
    const changes = inject(ChangeDetectorRef);
    probe.change = (mutate: (state: State) => void) =>
      zone.run(() => {
        mutate(this.state);
        theme.set(this.state.theme);
        changes.markForCheck();
      });
  }

  /** Detaches and inserts the view, as the router does with a route that it keeps alive. */
  ngDoCheck(): void {
    const outlet = this.outlet();
    const { mounted, active, bare, panel } = this.state;
    if (!mounted || bare !== undefined || panel) {
      this.#feed?.destroy();
      this.#feed = undefined;
    } else if (!this.#feed) this.#feed = outlet.createComponent(Feed).hostView;
    else if (!active) outlet.detach();
    else if (!outlet.length) outlet.insert(this.#feed);
  }
}
