import { html, nothing, type TemplateResult } from 'lit';
import type { LoadStateItem } from './paging-events.js';
import type { PagingMessages } from './paging-messages.js';

/** What a list of each role may hold: the role of a box, and that of each thing in it. */
const CHILD_ROLES: Record<string, { box?: string; cell?: string; each?: string } | undefined> = {
  list: { box: 'listitem' },
  grid: { box: 'row', cell: 'gridcell' },
  listbox: { each: 'option' },
};

export function childRolesOf(host: Element): NonNullable<(typeof CHILD_ROLES)[string]> {
  return CHILD_ROLES[host.getAttribute('role') ?? ''] ?? {};
}

/** The default look of a load state: a spinner, a message and a button. Without an item it is blank, at the same size. */
export function loadNotice(host: Element, item: LoadStateItem | undefined, messages: PagingMessages): TemplateResult {
  const { each } = childRolesOf(host);
  const loading = item?.status === 'loading';
  const message = item?.status === 'idle' ? '' : item?.message;
  return html`<div class="notice" part="load-state">
    ${loading ? html`<span class="spinner" part="spinner"></span>` : nothing}
    <span part="load-message" role=${(message && each) || (each ? nothing : 'status')}>${message}</span>
    ${
      item && !loading
        ? html`<button type="button" part="load-button" role=${each ?? nothing} data-action="load">
            ${item.status === 'error' ? messages.retry : messages.loadMore}
          </button>`
        : nothing
    }
  </div>`;
}
