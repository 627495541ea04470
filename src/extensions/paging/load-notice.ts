import { html, nothing, type TemplateResult } from 'lit';
import type { LoadStateItem } from './paging-events.js';
import type { PagingMessages } from './paging-messages.js';

/**
 * The default content of a load-state row: a spinner, a message and a button. Without an item it is blank, at the same
 * size. The message is announced by the box, since a live region that appears together with its text may stay silent.
 */
export function loadNotice(item: LoadStateItem | undefined, messages: PagingMessages): TemplateResult {
  const status = item?.status;
  const label = status === 'error' ? messages.retry : messages.loadMore;
  const button = html`<button type="button" part="load-button" data-action="load">${label}</button>`;
  return html`<div class="notice" part="load-state">
    ${status === 'loading' ? html`<span class="spinner" part="spinner"></span>` : nothing}
    <span role="status" aria-live="off" part="load-message">${status === 'idle' ? nothing : item?.message}</span>
    ${status === 'error' || status === 'idle' ? button : nothing}
  </div>`;
}
