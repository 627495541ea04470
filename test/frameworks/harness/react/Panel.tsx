import type { BinderList as Element } from 'binder-list';
import { BinderList } from 'binder-list/react';
import {
  startTransition,
  Suspense,
  useEffect,
  useLayoutEffect,
  useRef,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { ViewTransition } from './newer';
import { load, log, probe, type Panel as PanelState, type User } from './probe';

Object.assign(probe, { startTransition });

const stop = (event: SyntheticEvent) => event.stopPropagation();

function LateName({ user }: { user: User }) {
  // This is how a component suspends without `use()`, which React 18 lacks.
  if (!probe.loaded.has(user.id)) throw load(user);
  return <p style={{ height: 30 }}>{user.name}</p>;
}

export function Panel({ panel, card }: { panel: PanelState; card: ReactNode }) {
  const list = useRef<Element<User>>(null);
  useLayoutEffect(() => probe.onMount?.(list.current!, 'first'), []);
  useEffect(() => probe.onMount?.(list.current!, 'last'), []);

  function row(user: User) {
    if (panel.hasBoundary) {
      return (
        <Suspense>
          <LateName user={user} />
        </Suspense>
      );
    }
    if (panel.isLate) return <LateName user={user} />;
    return (
      <div style={{ height: 30 }}>
        <b>{user.name}</b> {card} <i onClick={stop}>Stop</i>
      </div>
    );
  }

  const content = (
    <section onClick={stop} onPointerDown={stop}>
      <BinderList
        id="list"
        ref={list}
        {...panel.attributes}
        items={panel.users}
        binders={panel.binders}
        selection="single"
        onItemClick={({ detail }) => log('click', detail.item)}
        rows={{ user: row }}
      />
      <div id="plain" {...panel.attributes} />
    </section>
  );
  // A row that has loaded would start a view transition, during which the browser ignores the wheel.
  return panel.isLate || panel.hasBoundary ? content : <ViewTransition>{content}</ViewTransition>;
}
