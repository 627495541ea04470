/** Whether `elements`, which are children of `parent`, come in the order given. */
export function isInDocumentOrder(parent: Element, elements: readonly Element[]): boolean {
  let found = 0;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (child === elements[found]) found++;
  }
  return found === elements.length;
}

/**
 * Puts `elements`, which are children of `parent`, in the order given. A move drops a text selection, and without
 * `moveBefore` (WebKit) it drops focus and reloads frames. So as few elements as possible are moved, and one
 * of a higher priority only if moving all those of a lower one would not do.
 * Returns false if `maxMoves` were too few, and a later call then goes on from there.
 */
export function restoreDocumentOrder(
  parent: Element,
  elements: readonly HTMLElement[],
  priorityOf: (element: HTMLElement) => number,
  maxMoves: number,
): boolean {
  const ranks = new Map([...parent.children].map((child, rank) => [child, rank]));
  const order = elements.map((element) => ranks.get(element)!);
  const staying = heaviestRisingRun(order, (at) => elements.length ** priorityOf(elements[at]));
  let next = elements[Math.max(...staying)].nextSibling;
  for (let at = elements.length - 1; at >= 0; at--) {
    const element = elements[at];
    if (!staying.has(at) && element !== next) {
      if (maxMoves-- < 1) return false;
      (parent.moveBefore ?? parent.insertBefore).call(parent, element, next);
    }
    next = element;
  }
  return true;
}

/** The positions of the rising subsequence of `values` that weighs most. */
function heaviestRisingRun(values: readonly number[], weightAt: (at: number) => number): Set<number> {
  const totals: number[] = [];
  const links: number[] = [];
  let heaviest = -1;
  values.forEach((value, at) => {
    // Most values extend the heaviest run so far, so thousands of rows that are nearly in order need no search.
    let best = values[heaviest] < value ? heaviest : -1;
    for (let before = 0; best !== heaviest && before < at; before++) {
      if (values[before] < value && (best < 0 || totals[before] > totals[best])) best = before;
    }
    links[at] = best;
    totals[at] = (totals[best] ?? 0) + weightAt(at);
    if (heaviest < 0 || totals[at] > totals[heaviest]) heaviest = at;
  });
  const run = new Set<number>();
  for (let at = heaviest; at >= 0; at = links[at]) run.add(at);
  return run;
}
