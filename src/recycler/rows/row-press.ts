import type { ListRow } from '../../contract/list-context.js';
import { hasStrayed } from '../../contract/slop.js';

/** A row that is held for longer than this many ms shows its changes, as a button that repeats has to. */
const MAX_CLICK_TIME = 1000;

interface Parts<Item> {
  readonly host: HTMLElement;
  rowOf(node: EventTarget | null): ListRow<Item> | undefined;
  requestPass(): void;
}

/**
 * Knows which row is pressed. A browser sends no click if the pressed element is moved or replaced before the release,
 * so that row stays where it is in the document, and a rebind of it waits.
 */
export class RowPress<Item> {
  row?: ListRow<Item>;
  /** The press may still become a click, and none of its own events is being handled. */
  #isStill = false;
  #isRebindWaiting = false;
  #listeners?: AbortController;
  #timers: ReturnType<typeof setTimeout>[] = [];

  constructor(private readonly parts: Parts<Item>) {
    // A tap sends `mousedown` after its `pointerup`, and a prevented `pointerdown` is followed by no `mousedown`.
    for (const type of ['pointerdown', 'mousedown'] as const) {
      parts.host.addEventListener(type, (down) => this.#begin(down), true);
    }
  }

  /** Call it when a row has to be bound again. What the app does in answer to the press itself does not wait. */
  noteRebind(row: ListRow<Item>): void {
    if (row === this.row) this.#isRebindWaiting = this.#isStill;
  }

  delaysRebind(row: ListRow<Item>): boolean {
    return row === this.row && this.#isRebindWaiting;
  }

  #begin(down: MouseEvent): void {
    if ((down as PointerEvent).isPrimary === false) return;
    const { host, rowOf } = this.parts;
    const row = rowOf(down.target);
    if (row !== this.row) this.#stopWaiting();
    this.#stopListening();
    this.row = row;
    if (!row) return;
    const options = { signal: (this.#listeners = new AbortController()).signal, capture: true };
    const on = (type: string, listener: (event: PointerEvent) => unknown): void =>
      host.ownerDocument.addEventListener(type, listener as EventListener, options);
    const stopWaiting = (): void => this.#stopWaiting();
    const release = (): void => {
      this.#clearTimers();
      // The click comes later in the same task.
      setTimeout(() => options.signal.aborted || this.#end());
    };

    this.#timers = [setTimeout(() => (this.#isStill = true)), setTimeout(stopWaiting, MAX_CLICK_TIME)];
    for (const type of ['pointerup', 'mouseup', 'pointercancel', 'contextmenu']) on(type, release);
    on('click', () => (this.#isRebindWaiting = false));
    on('input', stopWaiting);
    host.addEventListener('item-long-press', stopWaiting, options);
    // A release is missed when it comes over a frame or a native dialog.
    on('pointermove', (move) => (move.buttons ? hasStrayed(down, move) && stopWaiting() : release()));
  }

  #stopWaiting(): void {
    this.#clearTimers();
    if (this.#isRebindWaiting) this.parts.requestPass();
    this.#isRebindWaiting = false;
  }

  #end(): void {
    this.#stopListening();
    this.row = undefined;
    this.#isRebindWaiting = false;
    // The pass makes up for the rebind and the moves that had to wait.
    this.parts.requestPass();
  }

  #stopListening(): void {
    this.#clearTimers();
    this.#listeners?.abort();
  }

  #clearTimers(): void {
    this.#isStill = false;
    this.#timers.forEach(clearTimeout);
  }
}
