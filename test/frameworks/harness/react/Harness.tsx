import type { Row } from 'binder-list';
import { BinderList } from 'binder-list/react';
import { createContext, createElement, useCallback, useContext, useEffect, useReducer, useState } from 'react';
import {
  counted,
  follow,
  initialState,
  log,
  logError,
  matches,
  nameOf,
  notice,
  plainBinders,
  probe,
  viewHooks,
  type Item,
  type State,
} from './probe';
import { Activity } from './newer';
import { Panel } from './Panel';
import { RowMenu } from './RowMenu';

const Theme = createContext('none');
probe.state = initialState();

function UserCard() {
  const [count, setCount] = useState(0);
  // Strict Mode runs an effect twice, which leaves the difference of the two counts as it is.
  useEffect(() => {
    probe.mounts++;
    return () => void probe.unmounts++;
  }, []);
  return (
    <>
      <u>{useContext(Theme)}</u>
      <button className="count" onClick={() => setCount(count + 1)}>
        {count}
      </button>
    </>
  );
}

function Kept({ row }: { row: Row<Item> }) {
  const [, render] = useReducer((renders: number) => renders + 1, 0);
  const keep = () => {
    row.state.kept = true;
    render();
  };
  return (
    <button className="kept" onClick={keep}>
      {row.state.kept ? 'kept' : 'new'}
    </button>
  );
}

function Feed({ state }: { state: State }) {
  const { query, label } = state;
  const byQuery = useCallback((item: Item) => matches(item, () => query), [query]);
  const set = (patch: Partial<State>) => probe.change((state) => Object.assign(state, patch));
  const setNote = (id: string, note: string) =>
    set({ items: state.items.map((item) => (item.id === id ? { ...item, note } : item)) });

  return (
    <BinderList
      id="list"
      className={`from-${state.first}`}
      items={label === 'copying' ? [...state.items] : state.items}
      onItemsChange={({ detail }) => set({ items: detail.items as Item[] })}
      selectedKeys={[...state.selectedKeys]}
      onSelectionChange={({ detail }) =>
        label === 'refusing' || set({ selectedKeys: [...detail.selectedKeys] as string[] })
      }
      pager={state.pager}
      filter={query === undefined ? undefined : byQuery}
      environment={{ follow, first: Math.min(state.first, 0) }}
      keyOf={(item) => item.id}
      rowOptions={{ header: { sticky: true }, user: { recycle: state.recycle, ...viewHooks(label) } }}
      selection="multiple"
      reorderable
      onItemClick={({ detail }) => log('click', detail.item)}
      onRangeChange={({ detail }) => set({ first: detail.first })}
      refreshing={state.refreshing}
      clickAction={state.clickAction}
      gestures={state.gestures}
      extensions={state.extensions && [...state.extensions]}
      onGestureStart={notice}
      onGestureEnd={notice}
      onAnimationsEnd={notice}
      onFilterChange={notice}
      onItemAction={notice}
      onBinderError={logError}
      header={state.banner && `Banner ${label}`}
      empty="Nothing"
      swipeEnd="Archive"
      rows={{
        header: (item) => <h2>{item.title}</h2>,
        user: (item, row) => (
          <div className="user" style={{ height: item.height }} data-index={row.index} data-selected={row.selected}>
            <b style={{ color: 'rgb(1, 2, 3)' }}>{nameOf(item)}</b>
            <i data-payload={row.payload}>{label}</i>
            <UserCard />
            <input value={item.note} onChange={({ target }) => setNote(item.id, target.value)} />
            <button className="follow" onClick={() => row.dispatch('follow')}>
              Follow
            </button>
            <Kept row={row} />
            {item.hasMenu && <RowMenu user={item} />}
          </div>
        ),
        shelf: (item) => (
          <BinderList
            className="shelf"
            items={item.users}
            orientation="horizontal"
            rows={{
              user: (inner) => (
                <span>
                  {item.id} {inner.id} <UserCard />
                </span>
              ),
            }}
          />
        ),
        placeholder: () => (
          <p className="placeholder" style={{ height: 40 }}>
            …
          </p>
        ),
      }}
    >
      {(item) => <p className="other">{item.id}</p>}
    </BinderList>
  );
}

const countedRow = (item: Item, row: Row<Item>) => <p>{counted(item, row)}</p>;

export function Harness() {
  const [state, setState] = useState({ ...probe.state });
  probe.change = (mutate) => {
    mutate(probe.state);
    setState({ ...probe.state });
  };
  if (state.bare !== undefined) {
    const onClick = ({ detail }: CustomEvent) => log('bare', detail.item);
    const props = { id: 'bare', items: state.items, binders: plainBinders, 'onitem-click': onClick };
    return createElement('binder-list', props, state.bare);
  }
  if (state.panel) return state.mounted && <Panel panel={state.panel} card={<UserCard />} />;
  if (state.isCounting) {
    return (
      <BinderList id="list" items={state.items}>
        {countedRow}
      </BinderList>
    );
  }
  return (
    <Theme.Provider value={state.theme}>
      <Activity mode={state.active ? 'visible' : 'hidden'}>{state.mounted && <Feed state={state} />}</Activity>
    </Theme.Provider>
  );
}
