import { createElement, PureComponent, Suspense, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { RowView } from '../common/row-view.js';
import type { RenderRow } from './types.js';

interface Props {
  readonly view: RowView<RenderRow<unknown>>;
}

function RowContent({ view: { template, item, row } }: Props): ReactNode {
  return template(item, row);
}

/**
 * Renders one view through a portal, so that contexts still reach it. A row that throws or suspends does not affect the
 * others. It is a class because React has no other kind of error boundary.
 */
class Row extends PureComponent<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.view.fail(error);
  }

  override render(): ReactNode {
    const { view } = this.props;
    if (this.state.failed) return null;
    const content = createElement(RowContent, { view });
    // A server may stream what is inside a Suspense boundary separately, and only a script would put it in its place.
    if (!view.container) return content;
    return createPortal(createElement(Suspense, { fallback: null }, content), view.container);
  }
}

export const rowOf = (view: Props['view']): ReactNode => createElement(Row, { key: view.id, view });
