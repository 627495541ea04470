/** Only `frameworks/common/list-link.ts` still asks. Every selection is an ordinary `Set`. */
export const fillOf: (keys: Iterable<unknown>) => { readonly keys: readonly unknown[] } | undefined = () => undefined;
