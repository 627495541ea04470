import { createElement, PureComponent, Suspense, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { RowView } from '../common/row-views.js';
import type { RenderRow } from './types.js';

interface Props {
  readonly view: RowView<RenderRow<unknown>>;
}

function RowContent({ view: { template, item, row } }: Props): ReactNode {
  return template(item, row);
}

/**
 * One view, in a portal, which keeps it in the component tree where contexts reach it. A row that throws or suspends
 * costs only itself. It is a class because nothing else can be an error boundary.
 */
export class Row extends PureComponent<Props, { failed: boolean }> {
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
    return createPortal(
      createElement(Suspense, { fallback: null }, createElement(RowContent, { view })),
      view.container,
    );
  }
}
