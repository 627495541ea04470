import { describe } from '../contract/expect.js';
import { emit } from './emit.js';
import type { ListHost } from '../contract/list-host.js';

/** A message that differs for every item would otherwise be remembered without limit. */
const MAX_CAUSES = 1000;

/** Reports what users' code threw as `binder-error`, once for each cause. */
export class ErrorReporter<Item> {
  readonly #reported = new Set<string>();

  constructor(private readonly host: ListHost<Item>) {}

  /** `what` is the thing that failed, such as `bind()`. */
  report(what: string, cause: unknown, at?: { readonly item: Item; readonly index: number }): void {
    const reason = (cause as Error | undefined)?.message ?? (typeof cause === 'string' ? cause : describe(cause));
    const type = at && this.#typeOf(at.item);
    const id = `${what} ${type} ${reason}`;
    if (this.#reported.has(id)) return;
    if (this.#reported.size >= MAX_CAUSES) this.#reported.clear();
    this.#reported.add(id);

    const where = at ? ` for the item at index ${at.index} (${type})` : '';
    const error = new Error(`binder-list: ${what} failed${where}: ${reason}`, { cause });
    if (emit(this.host, 'binder-error', at ? { error, item: at.item, index: at.index } : { error })) {
      console.error(error);
    }
  }

  /** Runs users' code for a row, and tells whether it went well. */
  guard(what: string, at: { readonly item: Item; readonly index: number }, run: () => unknown): boolean {
    try {
      run();
      return true;
    } catch (error) {
      this.report(what, error, at);
      return false;
    }
  }

  #typeOf(item: Item): string {
    if (item == null) return String(item);
    try {
      const type = (item as Record<string, unknown>)[this.host.typeField];
      return type === undefined ? describe(Object(item)) : `type ${describe(type)}`;
    } catch {
      return 'unreadable';
    }
  }
}
