import type { Run } from '../policy/cause.js';
import type { RowSet } from '../rows/row-set.js';
import type { ResizeListener } from '../scroller/resize-watcher.js';
import type { Viewport } from '../scroller/viewport.js';

interface Parts<Item> {
  readonly host: HTMLElement;
  readonly viewport: Pick<Viewport, 'isHidden' | 'inAncestor' | 'watched' | 'hasChanged'>;
  readonly rows: Pick<RowSet<Item>, 'findResized' | 'forgetSizes'>;
  readonly run: Run;
}

/** Asks for a pass when a row, or anything that the viewport is measured from, changes size between passes. */
export function resizeListener<Item>({ host, viewport, rows, run }: Parts<Item>): ResizeListener {
  return (reported) => {
    // Layout is up to date by now, so measuring the rows again costs less than reading their sizes from the entries.
    const resized = viewport.isHidden ? [] : rows.findResized();
    const needsPass = resized.length || (viewport.watched.some((box) => reported.includes(box)) && viewport.hasChanged);
    if (!needsPass) return undefined;
    return () => {
      rows.forgetSizes(resized);
      if (!viewport.inAncestor || viewport.isHidden) return run({ kind: 'resize' });
      // A new extent would resize the ancestors, which is a loop error for any observer that the app has on them.
      run({ kind: 'resize-in-ancestor' });
      host.ownerDocument.defaultView?.requestAnimationFrame(() => run({ kind: 'resize' }));
    };
  };
}
