import { defineComponent, h, onErrorCaptured, Teleport, type Slot, type VNode } from 'vue';
import type { RowView } from '../common/row-view.js';
import type { Live, LiveRows } from './live-rows.js';

type View = RowView<Slot>;

/** How Vue names an error in `setup` or in rendering, in development and in production. */
const RENDER_ERROR = /^(setup|render) function$|runtime-[01]$/;

/** A component of its own, so that a row renders again only when its view, or state that it reads, has changed. */
const RowContent = defineComponent(
  ({ view }: { view: Live<View> }) => {
    const read = view.use();
    return () => {
      const { template, item, row } = read();
      return template({
        item,
        selected: row.selected,
        row,
        // A slot that does not take the index is not rendered again when that changes.
        get index(): number {
          return row.index;
        },
      });
    };
  },
  { name: 'BinderListRowContent', props: ['view'] },
);

/**
 * Vue removes the content of a Teleport at once, unless that is disabled. The rows have to stay for as long as the
 * list does, which a `<Transition>` may still be fading out.
 */
function leaveInPlace(teleport: VNode): void {
  teleport.props!.disabled = true;
}

const Row = defineComponent(
  ({ view }: { view: Live<View> }) => {
    onErrorCaptured((error, _instance, info) => {
      if (!RENDER_ERROR.test(info)) return true;
      view.latest.fail(error);
      return false;
    });
    const { container } = view.latest;
    return () => {
      const content = h(RowContent, { view });
      return container ? h(Teleport, { to: container, onVnodeBeforeUnmount: leaveInPlace }, content) : content;
    };
  },
  { name: 'BinderListRow', props: ['view'] },
);

const rowOf = (view: Live<View>): VNode => h(Row, { key: view.latest.id, view });

/**
 * Teleports keep the rows in the component tree, where `inject` and scoped styles reach them. The server's rows are
 * rendered in place instead, and come first, so that Vue never has to move one.
 */
export const Rows = defineComponent(
  ({ rows }: { rows: LiveRows }) => {
    const read = rows.all.use();
    return (): VNode[] => {
      const views = read();
      const serverRows = rows.plan?.rows.map(({ attributes }, place) => {
        const content = views.filter(({ latest }) => latest.place === place).map(rowOf);
        return h('binder-item', { ...attributes, key: `server ${place}` }, h('div', content));
      });
      return [...(serverRows ?? []), ...views.filter(({ latest }) => latest.container).map(rowOf)];
    };
  },
  { name: 'BinderListRows', props: ['rows'] },
);
