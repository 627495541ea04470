import type { Extension } from '../contract/extension.js';
import type { IndexRange } from '../contract/layout.js';
import type { ListHost } from '../contract/list-host.js';
import type { SavedState } from '../contract/saved-state.js';
import { Connection } from './connection.js';
import { ErrorReporter } from './error-reporter.js';
import type { Frame } from './frame.js';
import { ListItems } from './list-items.js';
import { itemFollower } from './pass/item-follower.js';
import { Pacer } from './pass/pacer.js';
import { PassRunner } from './pass/pass.js';
import { Placer } from './pass/placer.js';
import { ReadingPoint } from './pass/reading-point.js';
import { ReadingPosition } from './pass/reading-position.js';
import { resizeListener } from './pass/resize-listener.js';
import { Shape } from './pass/shape.js';
import { Takeover } from './pass/takeover.js';
import { ViewportReader } from './pass/viewport-reader.js';
import { ExtensionSet } from './plugins/extension-set.js';
import { installExtension } from './plugins/install-extension.js';
import type { Run } from './policy/cause.js';
import type { Scene } from './policy/scene.js';
import { ItemMemory } from './rows/item-memory.js';
import { LatePress } from './rows/late-press.js';
import type { RenderedRow } from './rows/rendered-row.js';
import { RowBindings } from './rows/row-bindings.js';
import { RowPress } from './rows/row-press.js';
import { RowSet } from './rows/row-set.js';
import { RowsInView } from './rows/rows-in-view.js';
import { rowTidier } from './rows/tidy-rows.js';
import { ViewSupply } from './rows/views/view-supply.js';
import { stateOf } from './saved-state.js';
import { IdleTimer } from './scroller/idle-timer.js';
import { ResizeSubscription } from './scroller/resize-subscription.js';
import type { ResizeListener } from './scroller/resize-watcher.js';
import { ScrollActivity } from './scroller/scroll-activity.js';
import { ScrollRequests } from './scroller/scroll-requests.js';
import { StickyBox } from './scroller/sticky-box.js';
import { Viewport } from './scroller/viewport.js';

/** The engine of one list, as its element sees it. */
export interface Recycler<Item> {
  readonly run: Run;
  readonly range: IndexRange;
  readonly scene: Scene;
  readonly frame: Frame;
  readonly connection: Connection<Item>;
  readonly errors: ErrorReporter<Item>;
  readonly items: Omit<ListItems<Item>, 'show'>;
  readonly rows: Pick<RowSet<Item>, 'all' | 'of' | 'rebind' | 'setAside'>;
  readonly memory: Pick<ItemMemory<Item>, 'states'>;
  readonly supply: Pick<ViewSupply<Item>, 'keepsWaiting' | 'waiting'>;
  readonly requests: Pick<ScrollRequests<Item>, 'scrollTo' | 'pending' | 'cancel' | 'stopHolding'>;
  readonly reading: Pick<ReadingPosition, 'noteAnchorSetting'>;
  readonly activity: Pick<ScrollActivity, 'moving'>;
  readonly idle: Pick<IdleTimer, 'isPending'>;
  readonly extensions: Pick<ExtensionSet<Item>, 'has' | 'remove' | 'styles'>;
  /** Where the list is scrolled to. */
  position(): SavedState;
  /** `onStylesChange` runs as an extension with styles comes, and as it goes. */
  install(extension: Extension<Item>, onStylesChange: () => void): void;
}

/** Creates the parts of the engine, and hands each the others that it needs. */
export function createRecycler<Item>(host: ListHost<Item>, frame: Frame): Recycler<Item> {
  const run: Run = (cause) => pass.run(cause);

  const errors = new ErrorReporter(host);
  const extensions = new ExtensionSet(errors);
  const items = new ListItems({ host, errors, extensions });
  const viewport = new Viewport(host, frame, {
    findPort: () => extensions.call('scrollport')[0],
    beforeScroll: () => extensions.call('beforeScroll'),
  });
  const box = new StickyBox(host, frame, viewport);
  const idle = new IdleTimer(host, run);
  const activity = new ScrollActivity(run, (event) => {
    requests.noteInput(event);
    idle.postpone();
  });
  const resizes = new ResizeSubscription((reported) => onResize(reported));
  const shape = new Shape({ host, viewport, items, extensions });
  const { strip } = shape;
  const scene: Scene<RenderedRow<Item>> = {
    viewport,
    strip,
    motion: activity,
    get items() {
      return items.shown;
    },
    get reading() {
      return reading.state;
    },
    get anchoredAtEnd() {
      return host.anchor === 'end' || viewport.metrics.reversed;
    },
  };
  const reading: ReadingPosition = new ReadingPosition(scene);

  const supply = new ViewSupply({ host, errors, activity, idle, resizes });
  const memory = new ItemMemory({ host, items, waiting: supply.waiting });
  const inView = new RowsInView({ host, viewport, errors, rowOf: (node) => rows.of(node) });
  const press = new RowPress<Item>({ host, rowOf: (node) => rows.of(node), requestPass: () => host.requestUpdate() });
  const bindings = new RowBindings({ host, inView, press, extensions, errors });
  const rows: RowSet<Item> = new RowSet({
    bindings,
    memory,
    press,
    host,
    frame,
    viewport,
    space: strip.space,
    items,
    supply,
    resizes,
    extensions,
    errors,
  });
  const requests: ScrollRequests<Item> = new ScrollRequests({
    host,
    scene,
    items,
    rows,
    activity,
    extensions,
    viewport,
    render: (index) => placer.render({ first: index, last: index })[0],
    run,
  });
  const onResize: ResizeListener = resizeListener({ host, viewport, rows, run });

  const tidyRows = rowTidier({ host, viewport, rows, press, supply });
  const pacer = new Pacer({ host, scene, rows, tidyRows, activity, idle });
  const point = new ReadingPoint({ host, scene, viewport, rows });
  const placer: Placer<Item> = new Placer({
    scene,
    strip,
    viewport,
    rows,
    box,
    pacer,
    point,
    serverExtent: () => takeover.extent,
  });
  const reader = new ViewportReader({ scene, viewport, shape, placer, reading, rows, requests, activity, resizes });
  const takeover: Takeover<Item> = new Takeover({ host, scene, viewport, items, placer, reader, reading, rows });
  const followItems = itemFollower({ frame, scene, items, shape, reading, rows, memory, requests });
  const latePress = new LatePress({ host, content: frame.content, scene, box, reader, activity, requests, run });
  const steps = { reader, followItems, shape, placer, takeover, pacer, reading, point, box, latePress };
  const pass: PassRunner<Item> = new PassRunner({
    ...steps,
    inView,
    host,
    scene,
    viewport,
    items,
    rows,
    requests,
    activity,
    extensions,
  });

  const position = (): SavedState => {
    if (viewport.staysFar()) reader.readViewport();
    return requests.pending?.state ?? stateOf(scene, items.shown);
  };

  const contextParts = {
    position,
    host,
    frame,
    viewport,
    space: strip.space,
    items,
    rows,
    requests,
    extensions,
    errors,
    pass,
    tidyRows,
    renderRange: (range: IndexRange) => placer.render(range),
  };
  return {
    run,
    get range() {
      return pass.range;
    },
    position,
    scene,
    frame,
    connection: new Connection({ host, viewport, activity, resizes, items, rows, supply, extensions }),
    errors,
    items,
    rows,
    memory,
    supply,
    requests,
    reading,
    activity,
    idle,
    extensions,
    install: (extension, onStylesChange) => installExtension(contextParts, extension, onStylesChange),
  };
}
