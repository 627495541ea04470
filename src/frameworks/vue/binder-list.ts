import {
  defineComponent,
  h,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  reactive,
  shallowRef,
  toRaw,
  triggerRef,
  watchEffect,
  type ComponentPublicInstance,
  type Slot,
  type Slots,
  type VNode,
} from 'vue';
import type { BinderList as BinderListElement } from '../../index.js';
import { ListLink } from '../common/list-link.js';
import { propertyNames, slotNames } from '../common/names.js';
import type { RowView } from '../common/row-views.js';
import { Rows } from './rows.js';
import type { BinderListComponent } from './types.js';

const ownSlots = slotNames.map((name) => `list-${name}`);

function rowTemplates(slots: Slots): Map<string, Slot> {
  const names = Object.keys(slots).filter((name) => typeof slots[name] === 'function' && !ownSlots.includes(name));
  return new Map(names.map((name) => [name === 'default' ? '*' : name, slots[name]!]));
}

function slotted(slots: Slots): VNode[] {
  return slotNames.flatMap((name) => {
    const slot = slots[`list-${name}`];
    return slot ? h('div', { key: name, slot: name }, slot()) : [];
  });
}

/**
 * `<binder-list>` with a scoped slot for each type of item, and `v-model:items` and `v-model:selected-keys`.
 * Every property of the element is a prop. Listeners and other attributes fall through to the element.
 */
export const BinderList = defineComponent(
  (props: Record<string, unknown>, { attrs, slots, emit, expose }) => {
    if ('modelValue' in attrs)
      throw new TypeError('binder-list: write v-model:items or v-model:selected-keys, not v-model.');
    const element = shallowRef<BinderListElement>();
    const rows = shallowRef<ComponentPublicInstance>();
    const views = shallowRef<readonly RowView<Slot>[]>([]);
    const currentViews = (): readonly RowView<Slot>[] => views.value;
    const lastPass = shallowRef();
    expose({ element });

    onMounted(() => {
      const link = new ListLink<Slot>(element.value!, {
        show: (shown) => (views.value = shown),
        flush(change): void {
          change();
          // Vue has no `flushSync`. This renders one component now, and leaves its queued job nothing to do.
          rows.value?.$.update();
        },
        observe: reactive,
        toRaw,
        afterPass: () => triggerRef(lastPass),
        itemsEdited: (items) => emit('update:items', items),
        keysEdited: (keys) => emit('update:selectedKeys', keys),
      });
      const setTemplates = (): void =>
        link.setTemplates(rowTemplates(slots), (type) => Reflect.get(Object(props.rowOptions), type as string));

      watchEffect(() => {
        link.setProperties(props);
        setTemplates();
      });
      watchEffect(() => link.items.followFilter(props.items, props.filter));
      watchEffect(() => {
        void [lastPass.value, props.items];
        link.items.checkRows();
      });
      // Vue's slots are not reactive, so the templates are set again after each update.
      onUpdated(setTemplates);
      onBeforeUnmount(() => link.release());
    });

    return () =>
      h('binder-list', { ref: element }, [h(Rows, { key: 'rows', ref: rows, views: currentViews }), ...slotted(slots)]);
  },
  { name: 'BinderList', props: [...propertyNames, 'rowOptions'], emits: ['update:items', 'update:selectedKeys'] },
) as unknown as BinderListComponent;
