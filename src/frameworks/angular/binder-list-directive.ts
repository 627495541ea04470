import {
  Directive,
  effect,
  ElementRef,
  inject,
  NgZone,
  type AfterContentChecked,
  type DoCheck,
  type OnDestroy,
  type OutputEmitterRef,
} from '@angular/core';
import type { BinderList, BinderOptions } from '../../index.js';
import { ListLink } from '../common/list-link.js';
import { MountedRows } from '../common/mounted-rows.js';
import { listenerNames, propertyNames } from '../common/names.js';
import { EmbeddedRow } from './embedded-row.js';
import { ListBindings } from './list-bindings.js';
import { RowTemplates, type RowTemplate } from './row-templates.js';

/**
 * Gives `<binder-list>` typed inputs and outputs, `[(items)]` and `[(selectedKeys)]`, and rows from the
 * `ng-template[binderRow]` elements inside it.
 */
@Directive({ selector: 'binder-list', exportAs: 'binderList', providers: [RowTemplates] })
export class BinderListDirective<Item, Keys extends Iterable<unknown> = Set<unknown>>
  extends ListBindings<Item, Keys>
  implements DoCheck, AfterContentChecked, OnDestroy
{
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  readonly element: BinderList<Item> = inject(ElementRef).nativeElement;

  readonly #zone = inject(NgZone);
  readonly #templates = inject(RowTemplates);
  readonly #rows = new MountedRows<RowTemplate, EmbeddedRow>((view) => new EmbeddedRow(view));
  /** Absent on a server, where the element is only a tag. */
  readonly #link = 'use' in this.element ? this.#createLink() : undefined;
  #destroyed = false;

  constructor() {
    super();
    effect(() => this.#outsideZone((link) => link.items.followFilter(this.items(), this.filter())));
  }

  ngDoCheck(): void {
    this.#outsideZone((link) => {
      const { revision } = link.items;
      const inputs = propertyNames.map((name) => [name, (Reflect.get(this, name) as () => unknown)()]);
      link.setProperties({ ...Object.fromEntries(inputs), items: link.items.stabilize(this.items()) });
      link.items.checkRows();
      link.items.checkFiltered();
      if (link.items.revision !== revision) void this.#pauseUntilPass();
    });
  }

  ngAfterContentChecked(): void {
    this.#outsideZone((link) => {
      const templates = this.#templates.byType();
      link.setTemplates(templates, (type) => this.#withHooksInZone(templates.get(type)!.options()));
    });
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.#link?.release();
    this.#rows.show([]);
  }

  #createLink(): ListLink<RowTemplate> {
    const link = new ListLink<RowTemplate>(this.element, {
      show: (views) => this.#insideZone(() => this.#rows.show(views)),
      flush: (change) => change(),
      afterPass: () => {
        for (const row of this.#rows.all) if (row.isIdle) row.pause();
        link.items.checkRows();
      },
      itemsEdited: (items) => this.#insideZone(() => this.itemsChange.emit(items as Item[])),
      keysEdited: (keys) => this.#insideZone(() => this.selectedKeysChange.emit(keys as Keys)),
    });
    for (const [type, name] of Object.entries(listenerNames)) {
      const output = Reflect.get(this, name) as OutputEmitterRef<Event>;
      this.element.addEventListener(type, (event) => this.#insideZone(() => output.emit(event)));
    }
    return link;
  }

  /**
   * Leaves the rows out of change detection until the next pass. A template may throw on an item that the app has just
   * removed, which would abort the app's change detection.
   */
  async #pauseUntilPass(): Promise<void> {
    for (const row of this.#rows.all) row.pause();
    await this.element.updateComplete;
    this.#insideZone(() => this.#rows.all.forEach((row) => row.isIdle || row.resume()));
  }

  /** What `show` and `hide` change must be detected. The last `hide` comes after the directive is destroyed. */
  #withHooksInZone(options: BinderOptions | undefined): BinderOptions | undefined {
    if (!options?.show && !options?.hide) return options;
    const inZone = (hook: BinderOptions['show']): BinderOptions['show'] =>
      hook && ((host, row): void => this.#zone.run(() => hook(host, row)));
    return { ...options, show: inZone(options.show), hide: inZone(options.hide) };
  }

  /** Runs outside Angular's zone, so that the list's own microtasks and timers do not trigger change detection. */
  #outsideZone(run: (link: ListLink<RowTemplate>) => void): void {
    const link = this.#link;
    if (link) this.#zone.runOutsideAngular(() => run(link));
  }

  #insideZone(run: () => void): void {
    if (!this.#destroyed) this.#zone.run(run);
  }
}
