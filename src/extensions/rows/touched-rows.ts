import { elementsIn } from '../../contract/elements-in.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isScroller } from '../common/is-scroller.js';
import { CONTROLS, elementsOnPath } from '../common/own-row.js';

/** The events that can leave state in a view. `click` and `input` also come without a pointer or a key. */
const TOUCHES = ['pointerdown', 'click', 'focusin', 'input', 'dragstart', 'drop', 'fullscreenchange'];

/** A control whose popup is open. The popup itself may be anywhere in the document, as with a framework's portal. */
const OPENER = '[aria-expanded=true]:is([aria-haspopup]:not([aria-haspopup=false]), [role=combobox])';

/** A binder that plays media as it binds stops it as it unbinds, so that must not keep the row. */
const PLAYED_BY_SCRIPT = ':is(audio, video):not([controls]:is(:hover, :focus-within))';

/** Notes which views the user has touched, and keeps those on the page for as long as they are in use. */
export function touchedRows<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let dragged: ListRow<Item> | undefined;
  /** A row that nothing has touched but a finger on its plain content, which may be about to scroll the list. */
  let brushed: ListRow<Item> | undefined;

  /** The elements from an event's target up to the view. There are none for the `<binder-item>` itself. */
  function pathIn({ element }: ListRow<Item>, event: Event): Element[] {
    const path = elementsOnPath(event);
    return path.slice(0, path.indexOf(element));
  }

  function onTouch(event: Event): void {
    const row = list.rowOf(event.target);
    const path = row && !row.touched ? pathIn(row, event) : [];
    const isFinger = event.type === 'pointerdown' && (event as PointerEvent).pointerType === 'touch';
    brushed = isFinger && path.length && !path.some(reactsToFinger) ? row : undefined;
    if (path.length) row!.touched = true;
  }

  /** Otherwise every flick would push a view that holds the user's input out of those that wait. */
  function onPointerCancel(): void {
    if (brushed) brushed.touched = elementsIn(brushed.element).some(isInUse);
    brushed = undefined;
  }

  /** A wheel passes over many rows on its way, and touches only one that has something to scroll. */
  function onWheel(event: WheelEvent): void {
    const row = list.rowOf(event.target);
    const horizontal = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (row) row.touched ||= pathIn(row, event).some((element) => isScroller(element, horizontal));
  }

  /** A hover, a shortcut or a browser's own media controls put a view in use with no event of theirs in it. */
  function noteUse({ target }: Event | MutationRecord): void {
    const row = list.rowOf(target);
    if (row && !(target as Element).matches(PLAYED_BY_SCRIPT)) row.touched ||= isInUse(target as HTMLElement);
  }

  return {
    name: 'touched rows',
    setUp(context): void {
      list = context;
      const { host } = list;
      for (const type of TOUCHES) host.addEventListener(type, onTouch, true);
      for (const type of ['play', 'toggle']) host.addEventListener(type, noteUse, true);
      const openers = new MutationObserver((records) => records.forEach(noteUse));
      openers.observe(host, { subtree: true, attributeFilter: ['aria-expanded'] });
      host.addEventListener('pointercancel', onPointerCancel, true);
      host.addEventListener('wheel', onWheel, { capture: true, passive: true });
      host.addEventListener('dragstart', ({ target }) => (dragged = list.rowOf(target)), true);
      // A drag that was prevented has no end, so the next press ends it too.
      for (const type of ['dragend', 'pointerdown']) host.addEventListener(type, () => (dragged = undefined), true);
    },
    retains: (row) => row === dragged || (row.touched && elementsIn(row.element).some(isInUse)),
    rowDetached(row): void {
      if (row === dragged) dragged = undefined;
      if (row === brushed) brushed = undefined;
    },
  };
}

function reactsToFinger(element: Element): boolean {
  return element.matches(CONTROLS) || isScroller(element, true) || isScroller(element, false);
}

function isInUse(element: HTMLElement): boolean {
  const { fullscreenElement, pictureInPictureElement } = element.getRootNode() as Document;
  if (element === fullscreenElement || element === pictureInPictureElement) return true;
  if (element.matches('audio, video')) return isPlaying(element as HTMLMediaElement);
  return element.matches(`dialog[open], ${OPENER}`) || (!!element.popover && element.matches(':popover-open'));
}

/** A silent clip that starts or repeats by itself is a moving picture, and would keep its row for good. */
function isPlaying({ paused, muted, autoplay, loop }: HTMLMediaElement): boolean {
  return !paused && !(muted && (autoplay || loop));
}
