import { Injectable, type TemplateRef, type ViewContainerRef } from '@angular/core';
import type { BinderOptions, ItemType } from '../../index.js';

/** An `ng-template` that renders rows, as its list sees it. */
export interface RowTemplate {
  readonly type: () => ItemType;
  readonly options: () => BinderOptions | undefined;
  readonly ref: TemplateRef<object>;
  /** Where the template is declared. A view that is created there is checked and destroyed with the component around it. */
  readonly container: ViewContainerRef;
  /** Where to create the views whose nodes are moved into rows. */
  readonly holder: () => ViewContainerRef;
}

/**
 * The row templates of one list. Each template adds itself, because a content query would also find those of a nested
 * list.
 */
@Injectable()
export class RowTemplates {
  readonly all = new Set<RowTemplate>();

  byType(): Map<ItemType, RowTemplate> {
    const templates = new Map<ItemType, RowTemplate>();
    for (const template of this.all) {
      const type = template.type();
      const name = typeof type === 'string' ? `"${type}"` : type.name;
      if (templates.has(type)) throw new Error(`binder-list: two binderRow templates in one list are for ${name}.`);
      templates.set(type, template);
    }
    return templates;
  }
}
