import type { SyntheticEvent } from 'react';
import { clickListeners } from '../../extensions/rows/row-events.js';
import { rowContainersOf } from '../common/row-containers.js';

/** React's listeners for the events that the list acts on. */
const LISTENERS = ['onClick', 'onKeyDown', 'onPointerDown'];

/**
 * Has the list hear a click after React's listeners in the row, and any event before those around the list can stop it.
 *
 * React calls all its listeners at once. For a portal it does so at the row, before the event reaches the list, and
 * for a row that it has hydrated at its root, after that.
 */
export class EventOrder {
  /** The clicks in hydrated rows that have passed the list, each with the listener that has yet to hear it. */
  readonly #unheard = new WeakMap<Event, () => void>();

  /** Call it before the list's first pass, when its only rows are the hydrated ones. */
  delayHydratedClicks(list: HTMLElement): void {
    const hydrated = new WeakSet<EventTarget>(rowContainersOf(list));
    const hear = clickListeners.get(list)!;
    list.removeEventListener('click', hear);
    list.addEventListener('click', (event) => {
      if (event.composedPath().some((node) => hydrated.has(node))) this.#unheard.set(event, () => hear(event));
      else hear(event);
    });
  }

  /** The listener props for the element. They also call those among the app's `props`. */
  listeners(props: object): object {
    const listenerFor =
      (name: string) =>
      (event: SyntheticEvent): void => {
        this.#noteBubbled(event);
        Reflect.get(props, name)?.(event);
      };
    return Object.fromEntries(LISTENERS.map((name) => [name, listenerFor(name)]));
  }

  #noteBubbled({ nativeEvent: event, currentTarget: list }: SyntheticEvent): void {
    this.#unheard.get(event)?.();
    if (!list.contains(event.currentTarget as Node)) return;
    // A listener further out that stops the event means to stop it after the list.
    event.stopPropagation = (): void =>
      list.addEventListener(event.type, () => Event.prototype.stopPropagation.call(event), { once: true });
  }
}
