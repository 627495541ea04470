import '../../index.js';

export { BinderListDirective } from './binder-list-directive.js';
export { BinderRowDirective, type BinderRowContext } from './binder-row-directive.js';
