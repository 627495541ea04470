import type { CSSResult } from '@lit/reactive-element';
import type { ErrorReporter } from '../error-reporter.js';
import type { Extension } from '../../contract/extension.js';

type Hooks<Item> = Required<Omit<Extension<Item>, 'name' | 'styles' | 'layout'>>;
type Hook = keyof Hooks<unknown>;

/** Calls the extensions' hooks in order of use, and drops an extension that throws. */
export class ExtensionSet<Item> {
  /** Each extension, with the function that cleans up after it. */
  readonly #inUse = new Map<Extension<Item>, () => void>();
  /** Absent while the list is in no document. */
  #connections?: Map<Extension<Item>, AbortController>;
  /** Who implements each hook. The arrays are replaced, never changed, so a hook may add or remove extensions. */
  #implementers: Partial<Record<Hook | 'layout', Extension<Item>[]>> = {};

  constructor(private readonly errors: ErrorReporter<Item>) {}

  /** Of the extensions that have a layout, the one that was added last arranges the rows. */
  get layoutOwner(): Extension<Item> | undefined {
    return this.implementing('layout').at(-1);
  }

  get styles(): CSSResult[] {
    return [...this.#inUse.keys()].flatMap((extension) => (extension.styles as CSSResult) ?? []);
  }

  has(extension: Extension<Item>): boolean {
    return this.#inUse.has(extension);
  }

  add(extension: Extension<Item>, onRemoved: () => void): void {
    this.#inUse.set(extension, onRemoved);
    this.#implementers = {};
  }

  remove(extension: Extension<Item>): void {
    const onRemoved = this.#inUse.get(extension);
    this.#inUse.delete(extension);
    this.#implementers = {};
    onRemoved?.();
  }

  connectAll(): void {
    this.#connections = new Map();
    for (const extension of this.implementing('connected')) this.connect(extension);
  }

  disconnectAll(): void {
    const connections = this.#connections;
    this.#connections = undefined;
    connections?.forEach((connection) => connection.abort());
  }

  /** Tells an extension that the list is in a document, if it is. */
  connect(extension: Extension<Item>): void {
    const connections = this.#connections;
    if (!connections || !extension.connected || !this.has(extension) || connections.has(extension)) return;
    const connection = new AbortController();
    connections.set(extension, connection);
    this.callOne(extension, 'connected', connection.signal);
  }

  disconnect(extension: Extension<Item>): void {
    const connection = this.#connections?.get(extension);
    this.#connections?.delete(extension);
    connection?.abort();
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
    this.errors.report(`${what} of ${extension.name ?? 'an extension'}, which is now off,`, error);
    this.remove(extension);
  }
}
