/** A press that stays within this many px is not a drag, as on Android. */
export const TOUCH_SLOP = 8;

export function hasStrayed(down: MouseEvent, { clientX, clientY }: MouseEvent): boolean {
  return Math.hypot(clientX - down.clientX, clientY - down.clientY) > TOUCH_SLOP;
}
