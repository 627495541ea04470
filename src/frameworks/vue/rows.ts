import { defineComponent, h, onErrorCaptured, Teleport, type FunctionalComponent, type Slot, type VNode } from 'vue';
import type { RowView } from '../common/row-view.js';
import type { ServerPlan } from '../common/server/server-plan.js';

type View = RowView<Slot>;

/** How Vue names an error in `setup` or in rendering, in development and in production. */
const RENDER_ERROR = /^(setup|render) function$|runtime-[01]$/;

const RowContent: FunctionalComponent<{ view: View }> = ({ view: { template, item, row } }) =>
  template({ item, index: row.index, selected: row.selected, row });
RowContent.props = ['view'];

/** A component of its own, so that a row renders again only when its view, or state that it reads, has changed. */
const Row = defineComponent(
  (props: { view: View }) => {
    onErrorCaptured((error, _instance, info) => {
      if (!RENDER_ERROR.test(info)) return true;
      props.view.fail(error);
      return false;
    });
    return () => {
      const { view } = props;
      return view.container ? h(Teleport, { to: view.container }, h(RowContent, { view })) : h(RowContent, { view });
    };
  },
  { name: 'BinderListRow', props: ['view'] },
);

const rowOf = (view: View): VNode => h(Row, { key: view.id, view });

/**
 * Teleports keep the rows in the component tree, where `inject` and scoped styles reach them. The server's rows are
 * rendered in place instead, and come first, so that Vue never has to move one.
 */
export const Rows = defineComponent(
  (props: { views: () => readonly View[]; plan?: ServerPlan<Slot> }) => (): VNode[] => {
    const views = props.views();
    const serverViews = views.filter(({ container }) => !container);
    const serverRows = props.plan?.rows.map(({ attributes }, place) => {
      const content = serverViews.filter((view) => view.place === place).map(rowOf);
      return h('binder-item', { ...attributes, key: `server ${place}` }, h('div', content));
    });
    return [...(serverRows ?? []), ...views.filter(({ container }) => container).map(rowOf)];
  },
  { name: 'BinderListRows', props: ['views', 'plan'] },
);
