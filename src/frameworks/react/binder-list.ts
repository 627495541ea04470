import { createElement, forwardRef, useImperativeHandle, useRef, type ReactNode } from 'react';
import type { BinderList as BinderListElement } from '../../index.js';
import { camelCase, otherProps, slotNames, type SlotName } from '../common/names.js';
import { slotAttributes, type ServerPlan } from '../common/server/server-plan.js';
import { rowOf } from './row.js';
import { ServerHtml } from './server-html.js';
import type { BinderListProps } from './types.js';
import { useListLink, type Props } from './use-list-link.js';

const ownProps: readonly string[] = ['rows', 'children', ...slotNames.map(camelCase)];

function attributesOf(props: Props): Record<string, unknown> {
  const attributes = otherProps(props).filter(([name]) => !ownProps.includes(name));
  // React 18 does not translate `className` on a custom element.
  return Object.fromEntries(attributes.map(([name, value]) => [name === 'className' ? 'class' : name, value]));
}

function slotted(props: Props, slot: SlotName, plan?: ServerPlan<unknown>): ReactNode {
  const content: ReactNode = Reflect.get(props, camelCase(slot));
  return (
    content != null && content !== false && createElement('div', { key: slot, ...slotAttributes(slot, plan) }, content)
  );
}

/**
 * The component. It renders a `<binder-list>`, with a render function for each type of item. Each event has a listener
 * prop, such as `onItemClick` for `item-click`.
 */
export const BinderList = forwardRef<BinderListElement, Props>(function BinderList(props, ref) {
  const element = useRef<BinderListElement>(null);
  const { views, plan, isHydrating } = useListLink(element, props);
  const [header, ...otherSlots] = slotNames.map((slot) => slotted(props, slot, isHydrating ? plan : undefined));
  useImperativeHandle(ref, () => element.current!, []);
  return createElement(
    'binder-list',
    // The element gives itself a role and other attributes, which the server has not rendered.
    { ...attributesOf(props), ...plan?.attributes, ref: element, suppressHydrationWarning: true },
    header,
    plan && createElement(ServerHtml, { plan, views, nonce: props.nonce }),
    otherSlots,
    views.filter(({ container }) => container).map(rowOf),
  );
}) as <Item, Env = unknown, Field extends string = 'type'>(props: BinderListProps<Item, Env, Field>) => ReactNode;
