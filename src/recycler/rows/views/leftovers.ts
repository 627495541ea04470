import { elementsIn } from '../../../contract/elements-in.js';
import { afterMicrotaskRenders } from '../../microtask-renders.js';

/**
 * What no binder can reset without harm. Pointing a frame at another page adds to the history. A checked radio button
 * unchecks the others of whichever group it is renamed or inserted into, and an open `<details>` closes them.
 */
const NOT_REUSABLE = 'iframe, object, embed, input[type=radio][name]:checked, details[name][open]';

/** The tags in that selector, which are much cheaper to check. */
const SUSPECTS = new Set(['iframe', 'object', 'embed', 'input', 'details']);

export function canShowAnotherItem(view: Element): boolean {
  return !elementsIn(view).some((element) => SUSPECTS.has(element.localName) && element.matches(NOT_REUSABLE));
}

/** Call it before a view gets another item. An `<img>` would show its old picture until the new one has loaded. */
export function hideOldPictures(view: Element): void {
  const images = (elementsIn(view) as HTMLImageElement[]).filter(({ naturalWidth }) => naturalWidth);
  if (images.length) void hideThoseThatChange(images);
}

async function hideThoseThatChange(images: readonly HTMLImageElement[]): Promise<void> {
  const checks = images.map(watchForNewPicture);
  await afterMicrotaskRenders();
  images.filter((_, at) => checks[at]()).forEach(hideUntilLoaded);
}

/** Returns a function that tells whether the image is by then waiting for another picture. */
function watchForNewPicture(image: HTMLImageElement): () => boolean {
  // In Firefox an image is always `complete` if only the `<source>`s of its `<picture>` name its files.
  const picture = image.src || image.srcset ? null : image.closest('picture');
  const [sources, shown] = [picture?.innerHTML, image.currentSrc];
  return () => !image.complete || (picture?.innerHTML !== sources && image.currentSrc === shown);
}

function hideUntilLoaded(image: HTMLImageElement): void {
  // An animation changes no attribute that a binder owns, and this property leaves the box and its background alone.
  const hiding = image.animate({ objectPosition: '-100000px 0' }, { fill: 'forwards' });
  const show = (): void => {
    hiding.cancel();
    for (const type of ['load', 'error']) image.removeEventListener(type, show);
  };
  for (const type of ['load', 'error']) image.addEventListener(type, show);
}
