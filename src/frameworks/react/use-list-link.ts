import { useEffect, useLayoutEffect, useReducer, useRef, useState, type RefObject } from 'react';
// Importing by name a hook that React 17 lacks would fail before the component could say which version it needs.
import * as React from 'react';
import { flushSync } from 'react-dom';
import type { BinderList, BinderOptions, ItemType } from '../../index.js';
import { expect } from '../../contract/expect.js';
import { ListLink } from '../common/list-link.js';
import { MountedRows } from '../common/mounted-rows.js';
import { planServerHtml, type ServerPlan } from '../common/server/server-plan.js';
import { EventOrder } from './event-order.js';
import { LiveRow } from './row.js';
import type { BinderListProps, RenderRow } from './types.js';
import { viewTransitionStart } from './view-transition.js';

export type Props = Omit<BinderListProps<unknown>, 'ref'>;
type Template = RenderRow<unknown>;

// React 18 warns about `useLayoutEffect` on the server. Neither kind of effect runs there, so `useEffect` stands in.
const useBrowserLayoutEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect;

function rowTemplates({ rows, children }: Props): Map<string, Template> {
  const templates = Object.entries({ ...rows, ...(children && { '*': children }) }).filter(([, render]) => render);
  for (const [type, render] of templates) {
    const name = type === '*' ? 'the child of <BinderList>' : `rows.${type}`;
    expect(typeof render === 'function', name, 'a function from an item to its row', render);
  }
  return new Map(templates as [string, Template][]);
}

function rowOptions(props: Props): (type: ItemType) => BinderOptions | undefined {
  return (type) => Reflect.get(Object(props.rowOptions), type as string);
}

// With new functions in each render, React would schedule an effect each time.
const neverChanges = () => (): void => undefined;
const inBrowser = (): boolean => false;
const onServer = (): boolean => true;

/** The server's HTML, if this component began on a server or by hydrating. It stays as it was at first. */
function useServerPlan(props: Props): ServerPlan<Template> | undefined {
  const isFromServer = React.useSyncExternalStore(neverChanges, inBrowser, onServer);
  const plan = (): ServerPlan<Template> =>
    planServerHtml(props, { templates: rowTemplates(props), optionsOf: rowOptions(props) });
  return useState(() => (isFromServer ? plan() : undefined))[0];
}

interface Rendering {
  readonly liveRows: readonly LiveRow[];
  readonly plan?: ServerPlan<Template>;
  /** True until the element has its props, in a component that has a `plan`. */
  readonly isHydrating: boolean;
  /** React's listener props for the element. */
  readonly listeners: object;
}

/** Keeps the element up to date with the props, and returns what to render in it. */
export function useListLink(element: RefObject<BinderList | null>, props: Props): Rendering {
  const plan = useServerPlan(props);
  const [isHydrating, setHydrating] = useState(!!plan);
  const [mounted] = useState(
    () =>
      new MountedRows<Template, LiveRow>(
        (view) => new LiveRow(view),
        plan?.rows.map(({ view }) => view),
      ),
  );
  const [liveRows, setLiveRows] = useState(mounted.all);
  const [selectionChanges, countSelectionChange] = useReducer((count: number) => count + 1, 0);
  const latest = useRef(props);
  // The link is never torn down, so that Strict Mode, Suspense and Activity can run the effects again without losing
  // the views.
  const link = useRef<ListLink<Template> | undefined>(undefined);
  const [eventOrder] = useState(() => new EventOrder());

  function createLink(): ListLink<Template> {
    const list = element.current!;
    const created = new ListLink<Template>(list, {
      show(changed, removedIds): void {
        const before = mounted.all;
        mounted.show(changed, removedIds);
        if (mounted.all !== before) setLiveRows(mounted.all);
      },
      flush: flushSync,
      cannotFlushInEffects: true,
      delaysPass: () => viewTransitionStart(list.ownerDocument),
      afterPass: () => created.items.checkRows(),
      keysEdited(): void {
        // As on a controlled <input>, the `selectedKeys` prop undoes the user's change unless the app updates the prop.
        if (latest.current.selectedKeys === undefined) return;
        created.forget('selectedKeys');
        countSelectionChange();
      },
    });
    created.forwardEvents(() => latest.current);
    created.hydrate(plan);
    if (plan) eventOrder.delayHydratedClicks(list);
    if (plan) setHydrating(false);
    return created;
  }

  useBrowserLayoutEffect(() => {
    latest.current = props;
    const current = (link.current ??= createLink());
    current.setProperties({ ...props, items: current.items.stabilize(props.items) });
    current.items.checkRows();
    current.items.checkCopied();
    current.setTemplates(rowTemplates(props), rowOptions(props));
  }, [props, selectionChanges]);

  useBrowserLayoutEffect(() => () => link.current?.release(), []);
  return { liveRows, plan, isHydrating, listeners: eventOrder.listeners(props) };
}
