import type { ListContext } from '../../contract/list-context.js';
import { isOrcaPlatform } from './is-orca-platform.js';

export const FAR_ROW = 'binder-far-row';

const internals = new WeakMap<Element, ElementInternals>();

/**
 * Chromium withholds a row's `aria-rowindex` while that equals its place among the rendered rows. At the top of a grid
 * Orca then counts those, and says "2 of 25" among thousands, unless some other row has an index. This empty row is
 * that other one, and stands in for the last. Orca is the reader on desktop Linux, so no other platform gets it.
 */
export function showFarRow({ track }: Pick<ListContext, 'track'>, rowIndex: number | false): void {
  const row = track.querySelector(`:scope > ${FAR_ROW}`);
  if (rowIndex === false) return row?.remove();
  if (!isOrcaPlatform() || !navigator.userAgent.includes('Chrome/')) return;
  internals.get(row ?? track.appendChild(createBox('row', createBox('gridcell'))))!.ariaRowIndex = String(rowIndex);
}

/** With a `role` attribute, an app's tests would find the box among the rows. */
function createBox(role: string, ...children: Element[]): Element {
  if (!customElements.get(FAR_ROW)) customElements.define(FAR_ROW, class extends HTMLElement {});
  const box = document.createElement(FAR_ROW);
  box.append(...children);
  internals.set(box, Object.assign(box.attachInternals(), { role }));
  return box;
}
