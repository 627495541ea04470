/** In every framework, binder-list is scrolled through its element. */
export function controlsOf(box) {
  const scroller = () => box.querySelector('binder-list');
  return { scroller, scrollToIndex: (index) => void scroller().scrollToIndex(index) };
}
