import { Directive } from '@angular/core';
import type { BinderListCore } from '../../core.js';
import { ListDirective } from './list-directive.js';
import { RowTemplates } from './row-templates.js';

/** `BinderListDirective` with no feature but those in its `extensions` input. */
@Directive({ selector: 'binder-list', exportAs: 'binderList', providers: [RowTemplates] })
export class CoreListDirective<Item> extends ListDirective<Item, BinderListCore<Item>> {}
