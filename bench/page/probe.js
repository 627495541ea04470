// What a person would see, read from geometry alone so that it holds for any list.

/** Resolves just after the next frame is painted. */
export const painted = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    }),
  );

export async function frames(count = 15) {
  while (count--) await painted();
}

export const box = () => document.getElementById('box');

/** Rows that overlap the box, top to bottom, with offsets from the box's top edge. */
function visibleRows(container = box()) {
  const frame = container.getBoundingClientRect();
  return [...container.querySelectorAll('[data-id]')]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }) && !row.closest('[pinned]'))
    .map((row) => {
      const { top, bottom, left } = row.getBoundingClientRect();
      return { row, id: Number(row.dataset.id), left, top: top - frame.top, bottom: bottom - frame.top };
    })
    .filter(({ top, bottom }) => bottom > 0.5 && top < frame.height - 0.5)
    .sort((a, b) => a.top - b.top);
}

/** Pixels of the box that are blank or covered twice. */
function brokenPixels(container = box()) {
  const pinnedSize = container.querySelector('[pinned]')?.offsetHeight ?? 0;
  const laneEnds = new Map();
  let [edge, broken] = [pinnedSize, 0];
  for (const { top, bottom, left } of visibleRows(container)) {
    const blank = top - edge;
    const overlap = (laneEnds.get(left) ?? top) - top;
    for (const fault of [blank, overlap]) if (fault > 1) broken += fault;
    laneEnds.set(left, bottom);
    edge = Math.max(edge, bottom);
  }
  return broken + Math.max(0, container.getBoundingClientRect().height - edge - 1);
}

export async function filled() {
  for (let tries = 0; tries < 300; tries++) {
    await painted();
    if (visibleRows().length > 3 && brokenPixels() === 0) return;
  }
  throw new Error('the viewport never filled');
}
