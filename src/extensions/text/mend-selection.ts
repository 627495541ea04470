import { elementsIn } from '../../contract/elements-in.js';
import type { ListContext } from '../../contract/list-context.js';
import { boundariesOf, isBackward, selectedRange, type Boundary } from './selected-range.js';

/** An end of the selection. `places` has the text before it in its node, and in each ancestor up to its row or shadow root. */
interface End {
  readonly node: Node;
  readonly row?: object;
  readonly places: readonly [scope: Node, before: string][];
}

const ANY_TEXT = { subtree: true, childList: true, characterData: true };

/**
 * A browser drops the selection from text that is written again, as a streamed reply is for each word. This puts it
 * back if the text up to its ends is still the same. The result reads the selection, and remembers it for that purpose.
 */
export function selectionMender<Item>(list: ListContext<Item>): () => AbstractRange | undefined {
  let ends: End[] = [];
  let wasBackward = false;
  let observer: MutationObserver | undefined;

  /** The ends of `range`, also where they lie in the shadow root of a view. */
  function innerBoundaries(range?: AbstractRange): Boundary[] {
    const rows = boundariesOf(range).flatMap(([node]) => list.rowOf(node)?.element ?? []);
    const roots = rows.flatMap((row) => elementsIn(row).flatMap(({ shadowRoot }) => shadowRoot ?? []));
    return boundariesOf(roots.length ? selectedRange(list.host, roots) : range);
  }

  function endAt([node, offset]: Boundary): End {
    const row = list.rowOf(node);
    const range = new Range();
    const places: [Node, string][] = [];
    range.setEnd(node, offset);
    for (let scope: Node | null = node; row && scope && scope !== list.host; scope = scope.parentNode) {
      range.setStart(scope, 0);
      places.push([scope, `${range}`]);
    }
    return { node, row, places };
  }

  function mend(records: readonly MutationRecord[]): void {
    const isLost = ({ node }: End): boolean =>
      !node.isConnected || records.some(({ type, target }) => type === 'characterData' && target === node);
    if (!ends.some(isLost)) return;
    const points = innerBoundaries(selectedRange(list.host)).map((point, at) => {
      // The browser leaves a lost end in its row, so one that is elsewhere was put there on purpose.
      if (list.rowOf(point[0]) !== ends[at].row) return undefined;
      return isLost(ends[at]) ? findAgain(ends[at]) : point;
    });
    const [anchor, focus] = wasBackward ? points.reverse() : points;
    if (anchor && focus) list.host.ownerDocument.getSelection()!.setBaseAndExtent(...anchor, ...focus);
  }

  function read(records = observer?.takeRecords() ?? []): AbstractRange | undefined {
    mend(records);
    const range = selectedRange(list.host);
    const boundaries = range?.collapsed ? [] : innerBoundaries(range);
    // In an editor, it is the user who changes the text.
    ends = boundaries.some(([node]) => node.parentElement?.isContentEditable) ? [] : boundaries.map(endAt);
    wasBackward = ends.some(({ row }) => row) && isBackward(list.host, boundaries[1]);
    observer?.disconnect();
    for (const { row, places } of ends) {
      if (!row) continue;
      (observer ??= new MutationObserver(read)).observe(places.at(-1)![0], ANY_TEXT);
    }
    return range;
  }

  return read;
}

function findAgain({ places }: End): Boundary | undefined {
  const [scope, before] = places.find(([node, text]) => node.isConnected && node.textContent!.startsWith(text)) ?? [];
  if (!scope) return undefined;
  const texts = document.createNodeIterator(scope, NodeFilter.SHOW_TEXT);
  for (let offset = before!.length, text; (text = texts.nextNode() as Text | null); offset -= text.length) {
    if (offset <= text.length) return [text, offset];
  }
  return undefined;
}
