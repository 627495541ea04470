/** Enough for a few levels of nesting, and for the browser to choose an image's source. */
const TURNS = 8;

/** Resolves once views that render in microtasks, as Lit's do, have done so. */
export async function afterMicrotaskRenders(): Promise<void> {
  for (let turn = 0; turn < TURNS; turn++) await undefined;
}
