import { BinderList } from 'binder-list/react';
import { BinderList as CoreList } from 'binder-list/react/core';
import { probe } from './probe';

const items = probe.items(1);
const loose = [{ type: 'any' as string, size: 1 }];
const kinds = [{ kind: 'a' as const, size: 1 }];

export const mistakes = (
  <>
    <BinderList items={items} layout="wrongLayout" />
    <BinderList
      items={items}
      filter={(item) => item.wrongFilter}
      onItemClick={({ detail }) => detail.item.wrongEvent}
      rows={{ user: (item) => item.name + item.title }}
    />
    <BinderList pager={probe.pager()}>{(item) => item.id + item.wrongPaged}</BinderList>
    <BinderList items={loose} rows={{ any: (item) => item.size + item.wrongLoose }} empty="Nothing" />
    <BinderList items={kinds} typeField="kind" rows={{ a: (item) => item.size + item.wrongKind }} />
    <CoreList
      items={items}
      onItemClick={({ detail }) => detail.item.id}
      rows={{ user: (item) => item.name + item.wrongCore }}
    />
    <CoreList items={items} canSwipe={() => true} />
  </>
);
