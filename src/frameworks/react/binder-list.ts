import { createElement, forwardRef, useImperativeHandle, useRef, type ReactNode } from 'react';
import type { BinderList as BinderListElement } from '../../index.js';
import { camelCase, otherProps, slotNames } from '../common/names.js';
import { Row } from './row.js';
import type { BinderListProps } from './types.js';
import { useListLink, type Props } from './use-list-link.js';

const ownProps: readonly string[] = ['rows', 'children', 'rowOptions', ...slotNames.map(camelCase)];

function attributesOf(props: Props): Record<string, unknown> {
  const attributes = otherProps(props).filter(([name]) => !ownProps.includes(name));
  // React 18 does not translate `className` on a custom element.
  return Object.fromEntries(attributes.map(([name, value]) => [name === 'className' ? 'class' : name, value]));
}

function slotted(props: Props): ReactNode[] {
  return slotNames.flatMap((slot) => {
    const content: ReactNode = Reflect.get(props, camelCase(slot));
    return content == null || content === false ? [] : createElement('div', { key: slot, slot }, content);
  });
}

/**
 * `<binder-list>` with a render function for each type of item. Every property of the element is a prop, and every
 * event has a listener prop, such as `onItemClick`. The `ref` is the element.
 */
export const BinderList = forwardRef<BinderListElement, Props>(function BinderList(props, ref) {
  const element = useRef<BinderListElement>(null);
  const views = useListLink(element, props);
  useImperativeHandle(ref, () => element.current!, []);
  return createElement(
    'binder-list',
    // The element gives itself a role and other attributes, which the server has not rendered.
    { ...attributesOf(props), ref: element, suppressHydrationWarning: true },
    slotted(props),
    views.map((view) => createElement(Row, { key: view.id, view })),
  );
}) as <Item, Env = unknown, Field extends string = 'type'>(props: BinderListProps<Item, Env, Field>) => ReactNode;
