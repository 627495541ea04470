import {
  Directive,
  ElementRef,
  inject,
  Injector,
  NgZone,
  PLATFORM_ID,
  type AfterContentChecked,
  type DoCheck,
  type OnDestroy,
  type OutputEmitterRef,
} from '@angular/core';
import type { BinderList, BinderListCore, BinderOptions } from '../../index.js';
import { ListLink } from '../common/list-link.js';
import { MountedRows } from '../common/mounted-rows.js';
import { adapterProps, listenerNames, propertyNames } from '../common/names.js';
import { EmbeddedRow } from './embedded-row.js';
import { ListBindings, type Inputs } from './list-bindings.js';
import { RowTemplates, type RowTemplate } from './row-templates.js';
import { ServerHtml } from './server-html.js';
import { signalWatcher } from './watch-signals.js';

/** What the directives of the whole element and of its core share. */
@Directive()
export abstract class ListDirective<Item, List extends BinderListCore<Item>, Given extends Inputs>
  extends ListBindings<Item, Given>
  implements DoCheck, AfterContentChecked, OnDestroy
{
  /**
   * The `<binder-list>`, for `scrollToIndex()` and its other methods.
   * @shownAs BinderList<Item>
   */
  readonly element: List = inject(ElementRef).nativeElement;

  readonly #zone = inject(NgZone);
  readonly #templates = inject(RowTemplates);
  readonly #rows = new MountedRows<RowTemplate, EmbeddedRow>(
    (view) => new EmbeddedRow(view, this.#serverHtml.containerAt(view.place)),
  );
  readonly #serverHtml: ServerHtml = new ServerHtml(
    this.element,
    this.#rows,
    () => this.#destroyed || this.ngDoCheck(),
  );
  /** Absent on a server, where the element is only a tag. */
  readonly #link = inject(PLATFORM_ID) === 'server' ? undefined : this.#createLink();
  #destroyed = false;

  ngDoCheck(): void {
    this.#outsideZone((link) => {
      const { revision } = link.items;
      const items = link.items.stabilize(this.items());
      link.setProperties({ ...this.#inputs(), items: this.#serverHtml.awaits(items) ? undefined : items });
      link.items.checkRows();
      link.items.checkCopied();
      if (link.items.revision !== revision) void this.#pauseUntilPass();
    });
  }

  ngAfterContentChecked(): void {
    const templates = this.#templates.byType();
    if (!this.#link) return this.#serverHtml.render(this.#inputs(), templates);
    const plan = this.#serverHtml.hydrate(() => this.#inputs(), templates);
    this.#outsideZone((link) => {
      link.hydrate(plan);
      link.setTemplates(templates, (type) => this.#withHooksInZone(templates.get(type)!.options()));
    });
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    // Angular destroys the rows' views itself, and leaves their nodes in place for `animate.leave`.
    this.#link?.end();
  }

  /** The value of an input, if this directive has one of that name. */
  #read(name: string): unknown {
    return (Reflect.get(this, name) as (() => unknown) | undefined)?.();
  }

  #output(name: string): OutputEmitterRef<unknown> | undefined {
    return Reflect.get(this, name) as OutputEmitterRef<unknown> | undefined;
  }

  #inputs(): Record<string, unknown> {
    return Object.fromEntries([...propertyNames, ...adapterProps].map((name) => [name, this.#read(name)]));
  }

  #createLink(): ListLink<RowTemplate> {
    const watch = signalWatcher(inject(Injector));
    const link = new ListLink<RowTemplate>(this.element as BinderListCore as BinderList, {
      show: (changed, removedIds) =>
        this.#insideZone(() => {
          this.#rows.show(changed, removedIds);
          if (removedIds.length) this.#serverHtml.dropUnused();
        }),
      flush: (change) => change(),
      watchReads: (work, onChange) => watch(work, () => this.#zone.runOutsideAngular(onChange)),
      afterPass: () => {
        for (const row of this.#rows.all) if (row.isIdle) row.pause();
        link.items.checkRows();
      },
      itemsEdited: (items) => this.#insideZone(() => this.itemsChange.emit(items as Item[])),
      keysEdited: (keys) => this.#insideZone(() => this.#output('selectedKeysChange')?.emit(keys)),
    });
    for (const [type, name] of Object.entries(listenerNames)) {
      const output = this.#output(name)!;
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
