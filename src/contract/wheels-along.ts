/** Whether an event is a wheel that turns along a list, rather than across it. */
export function wheelsAlong(event: Event, { horizontal }: { readonly horizontal: boolean }): boolean {
  const { deltaX = 0, deltaY = 0 } = event as WheelEvent;
  return Math.abs(horizontal ? deltaX : deltaY) > Math.hypot(deltaX, deltaY) / 2;
}
