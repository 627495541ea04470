import type { CSSResult } from 'lit';
import type { ErrorReporter } from './error-reporter.js';
import type { Extension } from './extension.js';

type Hooks<Item> = Required<Omit<Extension<Item>, 'name' | 'styles' | 'layout'>>;
type Hook = keyof Hooks<unknown>;

/** Calls the extensions' hooks in order of use, and drops an extension that throws. */
export class ExtensionSet<Item> {
  readonly #errors: ErrorReporter<Item>;
  readonly #inUse = new Map<Extension<Item>, { life: AbortSignal; onRemoved: () => void }>();
  /** Who implements each hook. The arrays are replaced, never changed, so a hook may add or remove extensions. */
  #implementers: Partial<Record<Hook | 'layout', Extension<Item>[]>> = {};

  constructor(errors: ErrorReporter<Item>) {
    this.#errors = errors;
  }

  get styles(): CSSResult[] {
    return [...this.#inUse.keys()].flatMap((extension) => extension.styles ?? []);
  }

  has(extension: Extension<Item>): boolean {
    return this.#inUse.has(extension);
  }

  add(extension: Extension<Item>, life: AbortSignal, onRemoved: () => void): void {
    this.#inUse.set(extension, { life, onRemoved });
    this.#implementers = {};
  }

  remove(extension: Extension<Item>): void {
    const entry = this.#inUse.get(extension);
    this.#inUse.delete(extension);
    this.#implementers = {};
    entry?.onRemoved();
  }

  /** Tells extensions that the list is in a document until `connection` aborts. */
  connect(connection: AbortSignal, only?: Extension<Item>): void {
    for (const extension of only ? [only] : this.implementing('connected')) {
      const life = extension.connected && this.#inUse.get(extension)?.life;
      if (!life) continue;
      // Not `AbortSignal.any()`: jsdom's listeners refuse the signals that Node's makes.
      const either = new AbortController();
      for (const signal of [connection, life])
        signal.addEventListener('abort', () => either.abort(), { signal: either.signal });
      this.callOne(extension, 'connected', either.signal);
    }
  }

  implementing(hook: Hook | 'layout'): readonly Extension<Item>[] {
    return (this.#implementers[hook] ??= [...this.#inUse.keys()].filter((extension) => extension[hook]));
  }

  /** Calls a hook of every extension, and gives the results that are truthy. */
  call<Name extends Hook>(
    hook: Name,
    ...parameters: Parameters<Hooks<Item>[Name]>
  ): NonNullable<ReturnType<Hooks<Item>[Name]>>[] {
    const results: NonNullable<ReturnType<Hooks<Item>[Name]>>[] = [];
    for (const extension of this.implementing(hook)) {
      const result = this.has(extension) && this.callOne(extension, hook, ...parameters);
      if (result) results.push(result);
    }
    return results;
  }

  callOne<Name extends Hook>(
    extension: Extension<Item>,
    hook: Name,
    ...parameters: Parameters<Hooks<Item>[Name]>
  ): ReturnType<Hooks<Item>[Name]> | undefined {
    try {
      const method = extension[hook] as ((...parameters: unknown[]) => ReturnType<Hooks<Item>[Name]>) | undefined;
      return method?.apply(extension, parameters);
    } catch (error) {
      this.fail(extension, `${hook}()`, error);
      return undefined;
    }
  }

  fail(extension: Extension<Item>, what: string, error: unknown): void {
    this.#errors.report(`${what} of ${extension.name ?? 'an extension'}, which is now off,`, error);
    this.remove(extension);
  }
}
