const prepared = new WeakSet<ViewTransition>();

/**
 * A promise for the start of the `<ViewTransition>` that React is preparing, if there is one. Until then React holds
 * back every update, and `flushSync` would cancel the transition.
 */
export function viewTransitionStart(document: Document): Promise<unknown> | undefined {
  // `activeViewTransition` would also be one that the app has started itself, and that needs the rows at once.
  const transition: ViewTransition | undefined = Reflect.get(document, '__reactViewTransition');
  if (!transition || prepared.has(transition)) return undefined;
  return Promise.allSettled([transition.ready]).then(() => prepared.add(transition));
}
