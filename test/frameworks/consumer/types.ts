import type { BinderList } from 'binder-list';
export * as core from 'binder-list/core';
export * as extensions from 'binder-list/extensions';
export * as paging from 'binder-list/paging';
export * as indexeddb from 'binder-list/paging/indexeddb';
export * as testing from 'binder-list/testing';

export const list: BinderList = document.createElement('binder-list');
// @ts-expect-error -- there is no such layout
list.layout = 'spiral';
