import { createElement, Component, Suspense, useLayoutEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { MountedRow } from '../common/mounted-rows.js';
import type { RowView } from '../common/row-view.js';
import type { RenderRow } from './types.js';

type View = RowView<RenderRow<unknown>>;

/** Hands the changes of one view straight to its component, so that React renders neither the list nor the other rows. */
export class LiveRow implements MountedRow<RenderRow<unknown>> {
  readonly element: ReactNode;
  /** Set once the component is mounted. */
  onChange?: (view: View) => void;

  constructor(public view: View) {
    this.element = createElement(Row, { key: view.id, row: this });
  }

  update(view: View): void {
    this.view = view;
    this.onChange?.(view);
  }
}

function RowContent({ view: { template, item, row } }: { readonly view: View }): ReactNode {
  return template(item, row);
}

/** The fallback of a row that suspends. It shows nothing, and has the list hold the row's room. */
function Loading({ view }: { readonly view: View }): ReactNode {
  useLayoutEffect(() => {
    view.setLoading!(true);
    return () => view.setLoading!(false);
  }, []);
  return null;
}

/**
 * Renders one view through a portal, so that contexts still reach it. A row that throws or suspends does not affect the
 * others. It is a class because React has no other kind of error boundary.
 */
class Row extends Component<{ readonly row: LiveRow }, { failed: boolean; view: View }> {
  override state = { failed: false, view: this.props.row.view };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidMount(): void {
    const { row } = this.props;
    row.onChange = (view): void => this.setState({ view });
    if (row.view !== this.state.view) row.onChange(row.view);
  }

  override componentDidCatch(error: unknown): void {
    this.state.view.fail(error);
  }

  override render(): ReactNode {
    const { view, failed } = this.state;
    if (failed) return null;
    const content = createElement(RowContent, { view });
    // A server may stream what is inside a Suspense boundary separately, and only a script would put it in its place.
    if (!view.container) return content;
    const fallback = createElement(Loading, { view });
    return createPortal(createElement(Suspense, { fallback }, content), view.container);
  }
}
