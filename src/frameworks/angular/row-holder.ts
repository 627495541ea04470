import { Component, viewChild, ViewContainerRef } from '@angular/core';

/**
 * An empty element, in no slot of the list, that owns the views of one row template. When `@for` moves the template,
 * Angular moves every node of the views that were created beside it, which would pull them out of their rows. It leaves
 * those in here alone.
 */
@Component({ selector: 'binder-views', template: '<ng-container #place />', host: { slot: 'none' } })
export class RowHolder {
  readonly place = viewChild.required('place', { read: ViewContainerRef });
}
