import type { ListContext } from '../../contract/list-context.js';
import { boundaryIn, selectedRange, type Boundary } from './selected-range.js';

/** An end of the selection. `places` has the text before it in its node, and in each ancestor up to its row. */
interface End {
  readonly node: Node;
  readonly row?: Element;
  readonly places: readonly [scope: Node, before: string][];
}

const ANY_TEXT = { subtree: true, childList: true, characterData: true };

/**
 * A browser drops the selection from text that is written again, as a streamed reply is for each word. This puts it
 * back if the text up to its ends is still the same. The result reads the selection, and remembers it for that purpose.
 */
export function selectionMender<Item>(list: ListContext<Item>): () => AbstractRange | undefined {
  const selection = (): Selection => list.host.ownerDocument.getSelection()!;
  let ends: End[] = [];
  let isBackward = false;
  let observer: MutationObserver | undefined;

  function endAt([node, offset]: Boundary): End {
    const row = list.rowOf(node)?.element;
    const range = new Range();
    const places: [Node, string][] = [];
    range.setEnd(node, offset);
    for (let scope = node; row?.contains(scope); scope = scope.parentNode!) {
      range.setStart(scope, 0);
      places.push([scope, `${range}`]);
    }
    return { node, row, places };
  }

  function mend(records: readonly MutationRecord[]): void {
    const isLost = ({ node }: End): boolean =>
      !node.isConnected || records.some(({ type, target }) => type === 'characterData' && target === node);
    if (!ends.some(isLost)) return;
    const points = boundariesOf(selectedRange(list.host)).map((point, at) => {
      // The browser leaves a lost end in its row, so one that is elsewhere was put there on purpose.
      if (list.rowOf(point[0])?.element !== ends[at].row) return undefined;
      return isLost(ends[at]) ? findAgain(ends[at]) : point;
    });
    const [anchor, focus] = isBackward ? points.reverse() : points;
    if (anchor && focus) selection().setBaseAndExtent(...anchor, ...focus);
  }

  function read(records = observer?.takeRecords() ?? []): AbstractRange | undefined {
    mend(records);
    const range = selectedRange(list.host);
    // In an editor, it is the user who changes the text.
    ends =
      range?.collapsed || range?.endContainer.parentElement?.isContentEditable ? [] : boundariesOf(range).map(endAt);
    observer?.disconnect();
    for (const { row } of ends) {
      if (!row) continue;
      (observer ??= new MutationObserver(read)).observe(row, ANY_TEXT);
      isBackward = selection().direction === 'backward';
    }
    return range;
  }

  return read;
}

function boundariesOf(range?: AbstractRange): Boundary[] {
  if (!range) return [];
  return [boundaryIn(range.startContainer, range.startOffset), boundaryIn(range.endContainer, range.endOffset)];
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
