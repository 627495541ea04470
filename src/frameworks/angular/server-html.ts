import {
  ApplicationRef,
  Component,
  CSP_NONCE,
  inject,
  viewChild,
  ViewContainerRef,
  type ComponentRef,
} from '@angular/core';
import { showsServerRows } from '../../contract/list-host.js';
import { sameSequence } from '../../contract/same-sequence.js';
import type { ItemType } from '../../index.js';
import type { MountedRows } from '../common/mounted-rows.js';
import { planServerHtml, type ServerPlan } from '../common/server/server-plan.js';
import type { Attributes, ServerProps } from '../common/server/server-props.js';
import type { RowTemplate } from './row-templates.js';
import { hiddenSlotStyles, hideSlots, keepNoticeShown, restoreSlots } from './server-slots.js';

type Plan = ServerPlan<RowTemplate>;
type Templates = ReadonlyMap<ItemType, RowTemplate>;

@Component({ selector: 'binder-item', template: '<div><ng-container #place /></div>' })
export class ServerItem {
  readonly place = viewChild.required('place', { read: ViewContainerRef });
}

/** Renders a list's rows on a server, and hydrates them in the browser. Construct it in an injection context. */
export class ServerHtml {
  readonly #nonce = inject(CSP_NONCE, { optional: true });
  #items: ComponentRef<ServerItem>[] = [];
  #viewIds: readonly number[] = [];
  /** What the server rendered last. It checks the list again whenever data arrives. */
  #rendered?: { readonly attributes: Attributes; readonly contents: readonly unknown[] };
  #style?: HTMLStyleElement;
  #isHydrating: boolean;
  #areSlotsRestored = false;

  /** `giveUp` runs if the app has become stable without giving any items. */
  constructor(
    private readonly list: HTMLElement,
    private readonly rows: Pick<MountedRows<RowTemplate>, 'show'>,
    giveUp: () => void,
  ) {
    // Only a list that is being hydrated has children this early.
    if (list.firstChild) queueMicrotask(() => keepNoticeShown(list));
    this.#isHydrating = showsServerRows(list);
    if (!this.#isHydrating) return;
    void inject(ApplicationRef)
      .whenStable()
      .then(() => {
        if (!this.#isHydrating) return;
        this.#isHydrating = false;
        giveUp();
      });
  }

  /** Where the view of a server row goes. */
  containerAt(place: number | undefined): ViewContainerRef | undefined {
    return place === undefined ? undefined : this.#items[place].instance.place();
  }

  /** Destroys the rows that the list is done with. Angular would go on inserting nodes before them, and fail. */
  dropUnused(): void {
    for (const { hostView, instance, location } of this.#items) {
      if (hostView.destroyed || this.list.contains(location.nativeElement)) continue;
      if (!instance.place().length) hostView.destroy();
    }
  }

  /** Whether the server's rows should outlast these `items`. A resource is empty for a moment even if its data is cached. */
  awaits(items: unknown): boolean {
    return this.#isHydrating && (items == null || (Array.isArray(items) && !items.length));
  }

  /** On a server, brings the HTML in line with the inputs. */
  render(inputs: ServerProps, templates: Templates): void {
    const plan = planFor(inputs, templates);
    const contents = plan.rows.flatMap(({ view, attributes }) => [
      view.item,
      view.template,
      JSON.stringify(attributes),
    ]);
    if (!sameSequence(contents, this.#rendered?.contents ?? [])) this.#createRows(plan, templates);
    for (const name of Object.keys(this.#rendered?.attributes ?? {})) this.list.removeAttribute(name);
    setAttributes(this.list, plan.attributes);
    this.#rendered = { attributes: plan.attributes, contents };
    this.#writeStyles((plan.styles ?? '') + (hideSlots(this.list, plan) ? hiddenSlotStyles : ''));
  }

  /** In the browser, hydrates the server's rows as soon as there are items. Returns the plan that one time. */
  hydrate(readInputs: () => ServerProps, templates: Templates): Plan | undefined {
    if (!this.#areSlotsRestored) restoreSlots(this.list);
    this.#areSlotsRestored = true;
    const inputs = this.#isHydrating ? readInputs() : undefined;
    if (!inputs || this.awaits(inputs.items)) return undefined;
    this.#isHydrating = false;
    const plan = planFor(inputs, templates);
    this.#createRows(plan, templates);
    return plan;
  }

  /** The rows all go where the first template is, since their order is that of the items. */
  #createRows({ rows }: Plan, templates: Templates): void {
    const [first] = templates.values();
    this.rows.show([], this.#viewIds);
    this.#viewIds = rows.map(({ view }) => view.id);
    for (const item of this.#items) item.destroy();
    this.#items = rows.map(({ attributes }) => {
      const item = first.container.createComponent(ServerItem);
      setAttributes(item.location.nativeElement, attributes);
      return item;
    });
    this.rows.show(rows.map(({ view }) => view));
  }

  /** The styles go in the head, because hydration expects the list to hold only what its template made. */
  #writeStyles(text: string): void {
    if (!text && !this.#style) return;
    const { ownerDocument } = this.list;
    this.#style ??= ownerDocument.head.appendChild(ownerDocument.createElement('style'));
    if (this.#nonce) this.#style.setAttribute('nonce', this.#nonce);
    this.#style.textContent = text;
  }
}

function planFor(inputs: ServerProps, templates: Templates): Plan {
  return planServerHtml(inputs, { templates, optionsOf: (type) => templates.get(type)!.options() });
}

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}
