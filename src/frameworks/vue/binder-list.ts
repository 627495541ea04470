import {
  defineComponent,
  effectScope,
  getCurrentInstance,
  h,
  inject,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  reactive,
  shallowRef,
  ssrContextKey,
  toRaw,
  triggerRef,
  watchEffect,
  type ComponentPublicInstance,
  type Slot,
  type Slots,
  type VNode,
} from 'vue';
import type { BinderList as BinderListElement, BinderOptions, ItemType } from '../../index.js';
import { ListLink } from '../common/list-link.js';
import { adapterProps, namesBesideKeys, propertyNames, slotNames, type SlotName } from '../common/names.js';
import type { RowView } from '../common/row-view.js';
import { planServerHtml, slotAttributes, type ServerPlan } from '../common/server/server-plan.js';
import { Rows } from './rows.js';
import type { BinderListComponent } from './types.js';

const ownSlots = slotNames.map((name) => `list-${name}`);

function rowTemplates(slots: Slots): Map<string, Slot> {
  const names = Object.keys(slots).filter((name) => typeof slots[name] === 'function' && !ownSlots.includes(name));
  return new Map(names.map((name) => [name === 'default' ? '*' : name, slots[name]!]));
}

function slotted(slots: Slots, name: SlotName, plan?: ServerPlan<Slot>): VNode[] {
  const slot = slots[`list-${name}`];
  return slot ? [h('div', { key: name, ...slotAttributes(name, plan) }, slot())] : [];
}

function watchReads(work: () => void, onChange: () => void): () => void {
  const scope = effectScope(true);
  let runs = 0;
  scope.run(() => watchEffect(() => (runs++ ? onChange() : work())));
  return () => scope.stop();
}

/** Whether the component that is being set up is on a server, or hydrates, in which case it has its element already. */
const isFromServer = (): boolean => !!inject(ssrContextKey, null) || !!getCurrentInstance()!.vnode.el;

/**
 * The component. It renders a `<binder-list>`, with a scoped slot for each type of item, and supports `v-model:items`
 * and `v-model:selected-keys`. Listeners such as `@item-click`, and other attributes, fall through to the element.
 */
export const BinderList = defineComponent(
  (props: Record<string, unknown>, { attrs, slots, emit, expose }) => {
    if ('modelValue' in attrs)
      throw new TypeError('binder-list: write v-model:items or v-model:selected-keys, not v-model.');
    const element = shallowRef<BinderListElement>();
    const rows = shallowRef<ComponentPublicInstance>();
    const optionsOf = (type: ItemType): BinderOptions | undefined =>
      Reflect.get(Object(props.rowOptions), type as string);
    const plan = isFromServer() ? planServerHtml(props, { templates: rowTemplates(slots), optionsOf }) : undefined;
    const isHydrating = shallowRef(!!plan);
    const views = shallowRef<readonly RowView<Slot>[]>(plan?.rows.map(({ view }) => view) ?? []);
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
        watchReads,
        afterPass: () => triggerRef(lastPass),
        itemsEdited: (items) => emit('update:items', items),
        keysEdited: (keys) => emit('update:selectedKeys', keys),
      });
      const setTemplates = (): void => link.setTemplates(rowTemplates(slots), optionsOf);
      link.hydrate(plan);
      isHydrating.value = false;

      watchEffect(() => {
        link.setProperties(props, namesBesideKeys);
        setTemplates();
      });
      watchEffect(() => link.setProperty('selectedKeys', props.selectedKeys));
      watchEffect(() => {
        void [lastPass.value, props.items];
        link.items.checkRows();
      });
      // Vue's slots are not reactive, so the templates are set again after each update.
      onUpdated(setTemplates);
      onBeforeUnmount(() => link.release());
    });

    return () => {
      const [header, ...otherSlots] = slotNames.map((name) =>
        slotted(slots, name, isHydrating.value ? plan : undefined),
      );
      return h('binder-list', { ...plan?.attributes, ref: element }, [
        ...header,
        ...(plan?.styles ? [h('style', { key: 'styles', nonce: attrs.nonce, innerHTML: plan.styles })] : []),
        h(Rows, { key: 'rows', ref: rows, views: currentViews, plan }),
        ...otherSlots.flat(),
      ]);
    };
  },
  { name: 'BinderList', props: [...propertyNames, ...adapterProps], emits: ['update:items', 'update:selectedKeys'] },
) as unknown as BinderListComponent;
