import { allowsMotion } from '../../contract/allows-motion.js';
import { IN_PLACE, type Offset } from './axes.js';

/**
 * The current offset of each row that a gesture has moved. Gestures use `translate`, because item animations use
 * `transform`.
 */
const displaced = new WeakMap<HTMLElement, { readonly value: string; readonly animation?: Animation }>();

const toValue = ({ x, y }: Offset): string => (x || y ? `${x}px ${y}px` : '');

/** Moves a row to an offset from its place, without animation. Without an offset, it puts the row back. */
export function displace(element: HTMLElement, offset = IN_PLACE): void {
  const value = toValue(offset);
  if (!value && !displaced.has(element)) return;
  displaced.get(element)?.animation?.cancel();
  element.style.translate = value;
  if (value) displaced.set(element, { value });
  else displaced.delete(element);
}

/** Like `displace`, but animated over `duration` ms. Returns the animation, if one was needed. */
export function slide(element: HTMLElement, offset: Offset, duration: number): Animation | undefined {
  const value = toValue(offset);
  if (value === (displaced.get(element)?.value ?? '')) return undefined;
  const { translate, zIndex } = getComputedStyle(element);
  displace(element, offset);
  if (!allowsMotion(element)) return undefined;
  // Keeping the `z-index` holds a dropped row above the others until it has reached its place.
  const keyframes = { translate: [translate, value || 'none'], zIndex: [zIndex, zIndex] };
  const animation = element.animate(keyframes, { duration, easing: 'ease-out' });
  displaced.set(element, { value, animation });
  return animation;
}

/** Finishes the move animation that an `animated` list gives a row, for a move that a gesture has already shown. */
export function skipItemAnimation(element: HTMLElement): void {
  for (const animation of element.getAnimations?.() ?? []) if (animation.id === 'move') animation.finish();
}
