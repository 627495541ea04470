import { Directive } from '@angular/core';
import type { BinderListCore } from '../../core.js';
import type { Inputs, TypesOf } from './list-bindings.js';
import { ListDirective } from './list-directive.js';
import { RowTemplates } from './row-templates.js';

/**
 * The directive that is built on `BinderListCore`. It lacks the inputs of the features, and has no features but those
 * in its `extensions` input.
 */
@Directive({ selector: 'binder-list', exportAs: 'binderList', providers: [RowTemplates] })
export class CoreListDirective<
  Item,
  KeyOf = unknown,
  KeyField extends string = string,
  Added = unknown,
> extends ListDirective<
  Item,
  BinderListCore<Item, TypesOf<Item, Inputs<KeyOf, KeyField, Added, never>>['key']>,
  Inputs<KeyOf, KeyField, Added, never>
> {}
