import { createElement, useState, type ReactNode } from 'react';
import type { ServerPlan } from '../common/server/server-plan.js';
import type { LiveRow } from './row.js';

interface Props {
  readonly plan: ServerPlan<unknown>;
  readonly liveRows: readonly LiveRow[];
  readonly nonce?: string;
}

/**
 * The server's style sheet and rows. The list moves and removes those rows, so React must never do that itself, nor
 * insert a node just before one. Hence their number never changes, and the `<style>` stays in front of them.
 */
export function ServerHtml({ plan: { styles, rows }, liveRows, nonce }: Props): ReactNode {
  // React 19.1 writes the HTML again for each new object, which would have the browser restyle the page.
  const [dangerouslySetInnerHTML] = useState({ __html: styles });
  return [
    // A browser hides the nonce from scripts, which React would take for a mismatch.
    styles && createElement('style', { key: 'styles', nonce, dangerouslySetInnerHTML, suppressHydrationWarning: true }),
    ...rows.map(({ attributes }, place) => {
      const content = liveRows.filter(({ view }) => view.place === place).map(({ element }) => element);
      return createElement('binder-item', { ...attributes, key: place }, createElement('div', null, content));
    }),
  ];
}
