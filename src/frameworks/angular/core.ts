export { CoreListDirective as BinderListDirective } from './core-list-directive.js';
export { BinderRowDirective, type BinderRowContext } from './binder-row-directive.js';
