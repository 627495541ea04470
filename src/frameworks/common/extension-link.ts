import { expect, expectExtension } from '../../contract/expect.js';
import type { BinderListCore, Extension, ListContext } from '../../core.js';

/** An extension with a `setUp` remembers its list, so it can serve only one. This tells which link uses each. */
const users = new WeakMap<Extension, ExtensionLink>();

/** Keeps a list's extensions in line with the `extensions` prop. */
export class ExtensionLink {
  /** True while the component is unmounted. Its extensions stay in case it is mounted again, until another takes them. */
  released = false;
  readonly #removers = new Map<Extension, () => void>();

  constructor(
    private readonly list: BinderListCore,
    private readonly context: ListContext,
    /** Takes a value out of the framework's reactive proxy. */
    private readonly toRaw: (value: unknown) => unknown = (value) => value,
  ) {}

  set(given: unknown): void {
    expect(given == null || Array.isArray(given), 'extensions', 'an array', given);
    const extensions = (given ?? []).map((each) => this.toRaw(each)) as Extension[];
    extensions.forEach(expectExtension);
    this.released = false;
    for (const extension of this.#removers.keys()) if (!extensions.includes(extension)) this.#remove(extension);
    for (const extension of extensions) if (!this.#removers.has(extension)) this.#add(extension);
  }

  #add(extension: Extension): void {
    const user = users.get(extension);
    if (user && !user.released) {
      const name = extension.name ? `"${extension.name}"` : 'one of them';
      return this.context.report('extensions', `${name} is in use by another list. Create one for each list.`);
    }
    if (user) user.#remove(extension);
    if (extension.setUp) users.set(extension, this);
    this.#removers.set(extension, this.list.use(extension));
  }

  #remove(extension: Extension): void {
    this.#removers.get(extension)!();
    this.#removers.delete(extension);
    users.delete(extension);
  }
}
