/** Whether the user can scroll an element along an axis. */
export function isScroller(element: Element, horizontal: boolean): boolean {
  const room = horizontal ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  return room > 1 && /auto|scroll/.test(getComputedStyle(element)[horizontal ? 'overflowX' : 'overflowY']);
}
