import type { ListContext } from '../../contract/list-context.js';
import { boundariesOf, isBackward, selectedRange, type Boundary } from './selected-range.js';

/**
 * Keeps a text selection that is dragged from `down` with the mouse. Over a gap or beyond the list's edge, a browser
 * looks for the nearest text in the flow. Rows are not in the flow, so it would select up to the first row instead.
 */
export function followDrag<Item>(list: ListContext<Item>, down: MouseEvent): void {
  const { host } = list;
  const document = host.ownerDocument;
  const drag = new AbortController();
  const anchor = down.target === host && !down.shiftKey && nearestBoundary(list, down);
  let pointer = down;
  const endsBefore = readEnds(host).flat();
  let isSelecting = false;

  function correct(): void {
    if (drag.signal.aborted) return;
    requestAnimationFrame(correct);
    const ends = readEnds(host);
    // A press on a button or a scrollbar leaves the selection alone.
    isSelecting ||= ends.flat().some((part, at) => part !== endsBefore[at]);
    if (!isSelecting || !ends.length) return;
    const hit = (host.getRootNode() as Document).elementFromPoint?.(pointer.clientX, pointer.clientY);
    const [node] = ends[1];
    const isAstray = hit === host || (!host.contains(hit) && (list.root.contains(node) || !!list.rowOf(node)));
    const focus = isAstray && nearestBoundary(list, pointer);
    const wanted = [...(anchor || ends[0]), ...(focus || ends[1])] as const;
    if (ends.flat().some((part, at) => part !== wanted[at])) document.getSelection()!.setBaseAndExtent(...wanted);
  }

  const options = { signal: drag.signal, capture: true };
  document.addEventListener('mousemove', (move) => (move.buttons & 1 ? (pointer = move) : drag.abort()), options);
  for (const type of ['mouseup', 'dragstart'])
    document.addEventListener(type, () => (correct(), drag.abort()), options);
  requestAnimationFrame(correct);
}

/** The selection's anchor and focus. */
function readEnds(host: Element): Boundary[] {
  const ends = boundariesOf(selectedRange(host));
  return ends.length && isBackward(host, ends[1]) ? ends.reverse() : ends;
}

/** The start or end of the row that is nearest to a point. */
function nearestBoundary<Item>(list: ListContext<Item>, { clientX: x, clientY: y }: MouseEvent): Boundary | undefined {
  const places = list.rows.map(({ element }) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const distance = Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
    const isAfter = y > bottom || (y >= top && (list.viewport.rtl ? x < left : x > right));
    return { view: element.firstElementChild ?? element, distance, isAfter };
  });
  const [nearest] = places.sort((a, b) => a.distance - b.distance);
  return nearest && [nearest.view, nearest.isAfter ? nearest.view.childNodes.length : 0];
}
