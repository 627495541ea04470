import {
  createElement,
  forwardRef,
  Fragment,
  useImperativeHandle,
  useMemo,
  useRef,
  version,
  type ReactNode,
} from 'react';
import { expect } from '../../contract/expect.js';
import type { BinderList as BinderListElement } from '../../index.js';
import { camelCase, otherProps, slotNames } from '../common/names.js';
import { slotAttributes, type ServerPlan } from '../common/server/server-plan.js';
import { asAttribute } from './attributes.js';
import { ServerHtml } from './server-html.js';
import type { BinderListComponent } from './types.js';
import { useListLink, type Props } from './use-list-link.js';

const slotProps = slotNames.map(camelCase);
const ownProps: readonly string[] = ['rows', 'children', ...slotProps];

function attributesOf(props: Props): Record<string, unknown> {
  const attributes = otherProps(props).filter(([name]) => !ownProps.includes(name));
  return Object.fromEntries(attributes.map(asAttribute));
}

function slotted(props: Props, plan?: ServerPlan<unknown>): ReactNode[] {
  return slotNames.map((slot, at) => {
    const content: ReactNode = Reflect.get(props, slotProps[at]);
    const isGiven = content != null && content !== false;
    return isGiven && createElement('div', { key: slot, ...slotAttributes(slot, plan) }, content);
  });
}

/**
 * The component. It renders a `<binder-list>`, with a render function for each type of item. Each event has a listener
 * prop, such as `onItemClick` for `item-click`.
 */
export const BinderList = forwardRef<BinderListElement, Props>(function BinderList(props, ref) {
  expect(parseInt(version) > 17, 'React', '18 or later', version);
  const element = useRef<BinderListElement>(null);
  const { liveRows, plan, isHydrating, listeners } = useListLink(element, props);
  const [header, ...otherSlots] = slotted(props, isHydrating ? plan : undefined);
  useImperativeHandle(ref, () => element.current!, []);
  // React skips an element that it has seen, so a render of the app does not go through the rows.
  const portals = useMemo(() => {
    const elements = liveRows.filter(({ view }) => view.container).map(({ element }) => element);
    return createElement(Fragment, null, elements);
  }, [liveRows]);
  return createElement(
    'binder-list',
    // The element gives itself a role and other attributes, which the server has not rendered.
    { ...attributesOf(props), ...plan?.attributes, ...listeners, ref: element, suppressHydrationWarning: true },
    header,
    plan && createElement(ServerHtml, { plan, liveRows, nonce: props.nonce }),
    otherSlots,
    portals,
  );
}) as BinderListComponent;
