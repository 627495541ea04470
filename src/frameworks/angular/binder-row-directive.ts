import { Directive, inject, input, TemplateRef, ViewContainerRef, type OnDestroy, type OnInit } from '@angular/core';
import type { ModelOf } from '../../contract/binder.js';
import type { BinderOptions, ItemType, Row } from '../../index.js';
import type { Pager } from '../../paging/index.js';
import type { ItemOfType, ReservedItems, TypeName } from '../common/types.js';
import { RowHolder } from './row-holder.js';
import { RowTemplates, type RowTemplate } from './row-templates.js';

/** The variables that a row template can name with `let-`. */
export interface BinderRowContext<Item> {
  /** The item to show, as in `let-item`. */
  $implicit: Item;
  /** The item's index. */
  index: number;
  /** Whether the item is selected. */
  selected: boolean;
  /** The row, for its `state`, `dispatch()` and other members. */
  row: Row<Item>;
}

/** The item type in a template for `Type`. It is narrowed only if the items' type field is named `type`. */
type ItemFor<Item, Type extends ItemType> = Type extends keyof ReservedItems
  ? ReservedItems[Type]
  : Type extends string
    ? Type extends TypeName<Item, 'type'>
      ? ItemOfType<Item, 'type', Type>
      : Item
    : ModelOf<Type>;

/** Makes an `ng-template` inside a `<binder-list>` the row for one type of item. It has these inputs: */
@Directive({ selector: 'ng-template[binderRow]' })
export class BinderRowDirective<Item, Type extends ItemType> implements OnInit, OnDestroy {
  /**
   * A value of the items' type field, or a class. Left empty, the template takes all other items.
   * @shownAs ItemType
   */
  readonly binderRow = input.required<Type>();
  /** The list's items or pager. It is never read, and only gives `let-item` its type. */
  readonly binderRowOf = input<Iterable<Item> | Pager<Item> | null>();
  /** The binder options, such as `sticky` and `span`. */
  readonly binderRowOptions = input<BinderOptions<unknown, HTMLElement>>();

  readonly #templates = inject(RowTemplates, { optional: true });
  readonly #template: RowTemplate;

  constructor() {
    if (!this.#templates) {
      throw new Error('binder-list: binderRow must be inside a <binder-list>, with BinderListDirective imported.');
    }
    const container = inject(ViewContainerRef);
    let holder: RowHolder | undefined;
    this.#template = {
      type: () => this.binderRow() || '*',
      options: this.binderRowOptions,
      ref: inject<TemplateRef<object>>(TemplateRef),
      container,
      holder: () => (holder ??= container.createComponent(RowHolder).instance).place(),
    };
  }

  /** For Angular's template type checker. */
  static ngTemplateContextGuard<Item, Type extends ItemType>(
    _directive: BinderRowDirective<Item, Type>,
    _context: unknown,
  ): _context is BinderRowContext<ItemFor<Item, Type>> {
    return true;
  }

  ngOnInit(): void {
    this.#templates!.all.add(this.#template);
  }

  ngOnDestroy(): void {
    this.#templates!.all.delete(this.#template);
  }
}
