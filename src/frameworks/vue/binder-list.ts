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
  version,
  watchEffect,
  type ComponentInternalInstance,
  type Slot,
  type Slots,
  type VNode,
} from 'vue';
import { expect } from '../../contract/expect.js';
import type { BinderList as BinderListElement, BinderOptions, ItemType } from '../../index.js';
import { ListLink } from '../common/list-link.js';
import { adapterProps, namesBesideKeys, propertyNames, slotNames, type SlotName } from '../common/names.js';
import { planServerHtml, slotAttributes, type ServerPlan } from '../common/server/server-plan.js';
import { LiveRows } from './live-rows.js';
import { Rows } from './rows.js';
import type { BinderListComponent } from './types.js';

const ownSlots = slotNames.map((name) => `list-${name}`);

/** Vue wraps a hand-written slot anew in each update. For one that is marked `$stable`, the first wrapper is kept. */
function rowTemplates({ slots, vnode }: ComponentInternalInstance, wrappers: WeakMap<object, Slot>): Map<string, Slot> {
  const given = vnode.children as Record<string, object | undefined> | null;
  const templates = new Map<string, Slot>();
  for (const [name, slot] of Object.entries(slots)) {
    if (typeof slot !== 'function' || ownSlots.includes(name)) continue;
    const written = given?.$stable && given[name];
    if (written && !wrappers.has(written)) wrappers.set(written, slot);
    templates.set(name === 'default' ? '*' : name, written ? wrappers.get(written)! : slot);
  }
  return templates;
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
    expect(!/^3\.[0-4]\./.test(version), 'Vue', '3.5 or later', version);
    if ('modelValue' in attrs)
      throw new TypeError('binder-list: write v-model:items or v-model:selected-keys, not v-model.');
    const element = shallowRef<BinderListElement>();
    const instance = getCurrentInstance()!;
    const wrappers = new WeakMap<object, Slot>();
    const optionsOf = (type: ItemType): BinderOptions | undefined =>
      Reflect.get(Object(props.rowOptions), type as string);
    const plan = isFromServer()
      ? planServerHtml(props, { templates: rowTemplates(instance, wrappers), optionsOf })
      : undefined;
    const isHydrating = shallowRef(!!plan);
    const rows = new LiveRows(plan);
    const lastPass = shallowRef();
    expose({ element });

    onMounted(() => {
      const link = new ListLink<Slot>(element.value!, {
        show: (changed, removedIds) => rows.show(changed, removedIds),
        flush(change): void {
          change();
          rows.flush();
        },
        observe: reactive,
        toRaw,
        watchReads,
        afterPass: () => triggerRef(lastPass),
        itemsEdited: (items) => emit('update:items', items),
        keysEdited: (keys) => emit('update:selectedKeys', keys),
      });
      const setTemplates = (): void => link.setTemplates(rowTemplates(instance, wrappers), optionsOf);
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
      onBeforeUnmount(() => link.end());
    });

    return () => {
      const [header, ...otherSlots] = slotNames.map((name) =>
        slotted(slots, name, isHydrating.value ? plan : undefined),
      );
      return h('binder-list', { ...plan?.attributes, ref: element }, [
        ...header,
        ...(plan?.styles ? [h('style', { key: 'styles', nonce: attrs.nonce, innerHTML: plan.styles })] : []),
        h(Rows, { key: 'rows', rows }),
        ...otherSlots.flat(),
      ]);
    };
  },
  { name: 'BinderList', props: [...propertyNames, ...adapterProps], emits: ['update:items', 'update:selectedKeys'] },
) as unknown as BinderListComponent;
