import { treeItems } from '../../src/index.ts';
import { renderedRows } from '../support/list.js';
import { mount } from '../interaction/helpers.js';

/** `node('a', node('a1'))` is a parent with one leaf. */
export const node = (id, ...children) => ({ id, name: id, children: children.length ? children : undefined });

export const leaves = (prefix, length) => Array.from({ length }, (_, at) => node(`${prefix}${at}`));

export const sample = () => [
  node('fruit', node('apple'), node('citrus', node('lemon'), node('lime')), node('pear')),
  node('nuts', node('almond'), node('pecan')),
  node('salt'),
];

const ROW = '<div style="height: 40px"><span data-expander>+ </span><span class="name">{{name}}</span></div>';

/** Options that `treeItems` does not take go to the list. */
export async function mountTree({
  childrenOf = (item) => item.children,
  hasChildren,
  expanded,
  html = '',
  ...options
} = {}) {
  const list = await mount({ binder: null, items: [], html: `<template>${ROW}</template>${html}`, ...options });
  const tree = treeItems({ childrenOf, hasChildren, expanded });
  const remove = list.use(tree);
  if (!options.items) list.items = sample();
  await list.updateComplete;
  return { list, tree, remove };
}

export const shown = (list) =>
  renderedRows(list)
    .map(({ key }) => key)
    .join(' ');
export const rowOf = (list, key) => renderedRows(list).find((row) => row.key === key);
export const expanderOf = (list, key) => rowOf(list, key).element.querySelector('[data-expander]');

/** A `childrenOf` whose answers for `key` the test gives, one request after another. */
export function lazyChildren(key) {
  const requests = [];
  const childrenOf = (item) =>
    item.id === key ? new Promise((resolve, reject) => requests.push({ resolve, reject })) : item.children;
  return { requests, childrenOf };
}
