import { defineComponent, h, onErrorCaptured, Teleport, type FunctionalComponent, type Slot, type VNode } from 'vue';
import type { RowView } from '../common/row-views.js';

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
    return () => h(Teleport, { to: props.view.container }, h(RowContent, { view: props.view }));
  },
  { name: 'BinderListRow', props: ['view'] },
);

/** Teleports keep the rows in the component tree, where `inject` and scoped styles reach them. */
export const Rows = defineComponent(
  (props: { views: () => readonly View[] }) => (): VNode[] =>
    props.views().map((view) => h(Row, { key: view.id, view })),
  { name: 'BinderListRows', props: ['views'] },
);
