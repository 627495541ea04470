import { createElement, useState, type ReactNode } from 'react';
import type { RowView } from '../common/row-view.js';
import type { ServerPlan } from '../common/server/server-plan.js';
import { rowOf } from './row.js';
import type { RenderRow } from './types.js';

interface Props {
  readonly plan: ServerPlan<unknown>;
  readonly views: readonly RowView<RenderRow<unknown>>[];
  readonly nonce?: string;
}

/**
 * The server's style sheet and rows. The list moves and removes those rows, so React must never do that itself, nor
 * insert a node just before one. Hence their number never changes, and the `<style>` stays in front of them.
 */
export function ServerHtml({ plan: { styles, rows }, views, nonce }: Props): ReactNode {
  // React 19.1 writes the HTML again for each new object, which would have the browser restyle the page.
  const [dangerouslySetInnerHTML] = useState({ __html: styles });
  const serverViews = views.filter(({ container }) => !container);
  return [
    // A browser hides the nonce from scripts, which React would take for a mismatch.
    styles && createElement('style', { key: 'styles', nonce, dangerouslySetInnerHTML, suppressHydrationWarning: true }),
    ...rows.map(({ attributes }, place) => {
      const content = serverViews.filter((view) => view.place === place).map(rowOf);
      return createElement('binder-item', { ...attributes, key: place }, createElement('div', null, content));
    }),
  ];
}
