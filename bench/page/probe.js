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

export async function frames(count) {
  while (count--) await painted();
}

/** Waits for the first frame after which `isMet()` holds. */
export async function until(isMet, failure) {
  for (let tries = 0; tries < 300; tries++) {
    await painted();
    if (isMet()) return;
  }
  throw new Error(failure);
}

export const box = () => document.getElementById('box');

/** The box is at the top of the page, and as tall as the window unless the page itself scrolls. */
export function visibleRows() {
  return [...box().querySelectorAll('[data-id]')]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }) && !row.closest('[pinned]'))
    .map((row) => {
      const { top, bottom, left } = row.getBoundingClientRect();
      return { row, id: Number(row.dataset.id), left, top, bottom };
    })
    .filter(({ top, bottom }) => bottom > 0.5 && top < innerHeight - 0.5)
    .sort((a, b) => a.top - b.top || a.left - b.left);
}

/** Pixels of the box that are blank or covered twice. */
function brokenPixels(rows) {
  const laneEnds = new Map();
  let [edge, broken] = [box().querySelector('[pinned], .headings')?.offsetHeight ?? 0, 0];
  for (const { top, bottom, left } of rows) {
    const blank = top - edge;
    const overlap = (laneEnds.get(left) ?? top) - top;
    for (const fault of [blank, overlap]) if (fault > 1) broken += fault;
    laneEnds.set(left, bottom);
    edge = Math.max(edge, bottom);
  }
  return broken + Math.max(0, innerHeight - edge - 1);
}

export const filled = () => until(() => brokenPixels(visibleRows()) === 0, 'the viewport never filled');
