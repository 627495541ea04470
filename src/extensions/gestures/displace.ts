import { allowsMotion } from '../../contract/allows-motion.js';
import { IN_PLACE, type Offset } from './axes.js';

/** Gestures move rows with `translate`, which leaves `transform` to item animations. */
const displaced = new WeakMap<HTMLElement, { readonly value: string; readonly animation?: Animation }>();

const toValue = ({ x, y }: Offset): string => (x || y ? `${x}px ${y}px` : '');

/** Shows a row at an offset from its place, at once. Without an offset, it takes away all that was done to the row. */
export function displace(element: HTMLElement, offset = IN_PLACE): void {
  const value = toValue(offset);
  if (!value && !displaced.has(element)) return;
  displaced.get(element)?.animation?.cancel();
  element.style.translate = value;
  if (value) displaced.set(element, { value });
  else displaced.delete(element);
}

/** Like `displace`, over `duration` ms from where the row is now. Gives the animation, unless none is needed. */
export function slide(element: HTMLElement, offset: Offset, duration: number): Animation | undefined {
  const value = toValue(offset);
  if (value === (displaced.get(element)?.value ?? '')) return undefined;
  const { translate, zIndex } = getComputedStyle(element);
  displace(element, offset);
  if (!allowsMotion(element)) return undefined;
  // A row that was lifted stays above the others until it has landed.
  const keyframes = { translate: [translate, value || 'none'], zIndex: [zIndex, zIndex] };
  const animation = element.animate(keyframes, { duration, easing: 'ease-out' });
  displaced.set(element, { value, animation });
  return animation;
}

/** Ends the slide that an `animated` list gives a row that changed places, where a gesture shows that already. */
export function skipItemAnimation(element: HTMLElement): void {
  for (const animation of element.getAnimations?.() ?? []) if (animation.id === 'move') animation.finish();
}
