import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { elementsIn } from '../../contract/elements-in.js';
import { isScroller } from '../common/is-scroller.js';

/** The events that can leave state in a view. `click` and `input` also come without a pointer or a key. */
const TOUCHES = ['pointerdown', 'click', 'focusin', 'input', 'dragstart', 'drop', 'fullscreenchange'];

/** A control whose popup is open. The popup itself may be anywhere in the document, as with a framework's portal. */
const OPENER = '[aria-expanded=true]:is([aria-haspopup]:not([aria-haspopup=false]), [role=combobox])';

/** Notes which views the user has touched, and keeps those on the page for as long as they are in use. */
export function touchedRows<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let dragged: ListRow<Item> | undefined;

  /** Marks the event's row if `counts` accepts the elements between the target and the row. */
  function touch(event: Event, counts: (path: Element[]) => boolean): void {
    const row = list.rowOf(event.target);
    if (!row || row.touched) return;
    const path = event.composedPath() as Element[];
    row.touched = counts(path.slice(0, path.indexOf(row.element)));
  }

  /** A wheel passes over many rows on its way, and touches only one that has something to scroll. */
  function onWheel(event: WheelEvent): void {
    const horizontal = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    touch(event, (path) => path.some((element) => isScroller(element, horizontal)));
  }

  return {
    name: 'touched rows',
    setUp(context): void {
      list = context;
      const { host } = list;
      // Arrow keys focus the `<binder-item>`s themselves, which leaves their views alone.
      const onTouch = (event: Event): void => touch(event, (path) => path.length > 0);
      for (const type of TOUCHES) host.addEventListener(type, onTouch, true);
      host.addEventListener('wheel', onWheel, { capture: true, passive: true });
      host.addEventListener('dragstart', ({ target }) => (dragged = list.rowOf(target)), true);
      // A drag that was prevented has no end, so the next press ends it too.
      for (const type of ['dragend', 'pointerdown']) host.addEventListener(type, () => (dragged = undefined), true);
    },
    retains: (row) => row === dragged || (row.touched && elementsIn(row.element).some(isInUse)),
    rowDetached(row): void {
      if (row === dragged) dragged = undefined;
    },
  };
}

function isInUse(element: HTMLElement): boolean {
  const { fullscreenElement, pictureInPictureElement } = element.getRootNode() as Document;
  if (element === fullscreenElement || element === pictureInPictureElement) return true;
  if (element.matches('audio, video')) return !(element as HTMLMediaElement).paused;
  return element.matches(`dialog[open], ${OPENER}`) || (!!element.popover && element.matches(':popover-open'));
}
