import type { IndexRange } from '../contract/layout.js';
import { MAX_EXTENT } from '../geometry/scroll-mapping.js';
import { Strip } from '../geometry/strip.js';
import { arrayItems } from '../items/array-items.js';
import type { IndexedItems } from '../contract/indexed-items.js';
import { KeyedItems } from '../items/keyed-items.js';
import { arrange, placeRetained, type Outcome } from './arrange.js';
import { ErrorReporter } from './error-reporter.js';
import { emit } from './emit.js';
import { ExtensionSet } from './plugins/extension-set.js';
import { isFull, NO_MARGINS, type Margins } from './fill.js';
import type { Frame } from './frame.js';
import { freedomForChange } from './freedom.js';
import { keyReader } from './key-reader.js';
import type { ListHost } from '../contract/list-host.js';
import { ReadingPosition } from './reading-position.js';
import type { RenderedRow } from './rows/rendered-row.js';
import { ResizeReactions } from './resize-reactions.js';
import { RowSet } from './rows/row-set.js';
import { RowSpace } from './row-space.js';
import { ScrollActivity } from './scroller/scroll-activity.js';
import { scrollReactions } from './scroll-reactions.js';
import { ScrollRequests } from './scroller/scroll-requests.js';
import { Scrollbar, type Freedom } from './scrollbar.js';
import { Viewport, type Movement } from './scroller/viewport.js';

interface PassOptions {
  /** Set when the viewport has just been read, and the movement taken in. */
  readonly looked?: boolean;
  readonly margins?: Margins;
  /** What may be done to the scrollbar. Without it, whatever the input in progress allows. */
  readonly freedom?: Freedom;
  /** Moves the content first. */
  readonly distance?: number;
}

/** A new length can bring or remove a scrollbar, which changes every row, and so the length. This bounds that. */
const MAX_ATTEMPTS = 3;

/** Views that render in a microtask get this many to do so, one for each level of nesting. */
const MAX_RETRIES = 4;

/** The engine of one list. It holds the parts together and runs the pass: look, arrange, reconcile, write. */
export class Recycler<Item> {
  readonly errors: ErrorReporter<Item>;
  readonly extensions: ExtensionSet<Item>;
  readonly viewport: Viewport;
  readonly space = new RowSpace(this);
  readonly strip = new Strip<RenderedRow<Item>, RowSpace<Item>>(this.space);
  readonly scrollbar: Scrollbar;
  readonly rows: RowSet<Item>;
  readonly reading = new ReadingPosition(this);
  readonly requests = new ScrollRequests(this);
  readonly resizes = new ResizeReactions(this);
  readonly activity = new ScrollActivity(scrollReactions(this));
  /** What the rows show. */
  items = new KeyedItems<Item>(arrayItems([]), (item) => item);
  /** The app's own items, before extensions have had their say. Absent until it gives some. */
  given?: IndexedItems<Item>;
  range: IndexRange = { first: -1, last: -1 };
  readonly #noItems = this.items.source;
  #itemsChanged = true;
  #reshaped = false;
  #mustScroll = false;
  #running = false;
  #retries = 0;
  #warned = false;

  constructor(
    readonly host: ListHost<Item>,
    readonly frame: Frame,
  ) {
    this.errors = new ErrorReporter(host);
    this.extensions = new ExtensionSet(this.errors);
    this.viewport = new Viewport(host, frame, {
      findPort: () => this.extensions.call('scrollport')[0],
      beforeScroll: () => this.extensions.call('beforeScroll'),
    });
    this.scrollbar = new Scrollbar(this.viewport, this.strip);
    this.rows = new RowSet(this);
  }

  /** The next pass has to look at the items again. */
  get itemsChanged(): boolean {
    return this.#itemsChanged || this.items.source.length !== this.items.count;
  }

  /** More items are expected, so having none is no reason to give up. */
  get awaitsItems(): boolean {
    return !!this.items.source.pending || !this.given;
  }

  invalidateItems(): void {
    this.#itemsChanged = true;
    this.host.requestUpdate();
  }

  /** What the next pass will show. */
  present(): IndexedItems<Item> {
    let items = this.given ?? this.#noItems;
    for (const extension of this.extensions.implementing('present')) {
      items = this.extensions.callOne(extension, 'present', items) ?? items;
    }
    return items;
  }

  /** Takes in a reading of the viewport. True when that calls for a pass, whether or not the rows still fill it. */
  look(movement: Movement): boolean {
    const moved = this.reading.follow(movement);
    this.#mustScroll ||= !!movement.lost;
    if (this.space.takeShape() || movement.resized) {
      this.#reshaped = true;
      for (const row of this.rows.all) row.unmeasured = true;
    }
    return moved || this.#reshaped || this.#mustScroll;
  }

  /** Brings the rows in line with the items and the viewport. While the list is hidden, all changes keep. */
  pass(options: PassOptions = {}): void {
    // A binder or a listener changed something from inside a pass.
    if (this.#running) return this.host.requestUpdate();
    this.#running = true;
    try {
      this.#run(options);
    } catch (error) {
      // All other code of the app's is guarded where it is called. A layout is called from too many places.
      const arranger = this.extensions.implementing('layout').at(-1);
      if (!arranger) throw error;
      this.extensions.fail(arranger, 'the layout', error);
      this.strip.place([], { index: 0, position: 0 });
    } finally {
      this.#running = false;
    }
    this.announce();
  }

  /** Tells extensions and listeners what is in view. */
  announce(): void {
    if (this.viewport.lost) return;
    const { first, last } = this.strip.rangeWithin(this.viewport);
    const changed = first !== this.range.first || last !== this.range.last;
    if (changed) this.range = { first, last };
    this.extensions.call('scrolled');
    if (changed) emit(this.host, 'range-change', this.range);
  }

  render(index: number): RenderedRow<Item> {
    const row = this.rows.obtain(index);
    if (this.viewport.lost) return row;
    this.rows.measure();
    if (Number.isNaN(row.start)) {
      placeRetained(this, row);
      row.writeStart(this.viewport);
    }
    return row;
  }

  #run({ looked, margins = NO_MARGINS, freedom, distance }: PassOptions): void {
    const { viewport, strip, extensions, activity } = this;
    const source = this.itemsChanged ? this.present() : undefined;
    // A list that takes its height from its content has none to measure until it has a length.
    if (source && !strip.cells.length) viewport.extent = Math.min(source.length * strip.sizes.estimate, MAX_EXTENT);
    if (!looked) this.#measure();
    if (viewport.lost) return;

    const pass = { itemsChanged: !!source, reachedScrollTarget: false, commanded: false };
    extensions.call('beforePass', pass);
    if (distance) this.#move(distance);
    if (this.#reshaped) this.#letGo();
    const growth = source && this.#takeItems(source);
    const { complete, commanded } = this.#settle(growth, margins, freedom ?? freedomForChange(this));
    this.#retries = complete ? 0 : this.#retries + 1;
    if (!complete) this.host.requestUpdate();

    // An end that grows moves the list much as a scroll does, and is reconciled at rest in the same way.
    if (this.host.anchor === 'end' && this.reading.atEnd && (source || freedom)) activity.restSoon();

    pass.reachedScrollTarget = pass.commanded = commanded;
    extensions.call('afterPass', pass);
    if (!activity.busy) this.rows.tidy();
    this.#warnIfUnbounded();
  }

  /** Arranges the rows and reconciles the scrollbar, and does so again if that changed the viewport. */
  #settle(growth: number | undefined, margins: Margins, freedom: Freedom): Outcome {
    const { viewport } = this;
    const patient = this.#retries < MAX_RETRIES;
    let commanded = false;
    for (let attempt = 1; ; attempt++, growth = undefined) {
      const { extent } = viewport;
      const reshaped = this.#reshaped;
      const mustScroll = this.#mustScroll;
      if (mustScroll) freedom = 'all';
      this.#reshaped = this.#mustScroll = false;
      const outcome = arrange(this, { growth, reshaped, margins, patient, mayScroll: freedom === 'all' });
      commanded ||= outcome.commanded;
      if (commanded) freedom = 'all';
      const isLast = attempt === MAX_ATTEMPTS;
      // An edit out of sight then costs no layout and no paint.
      const canWait = growth !== undefined && !commanded && !mustScroll && this.scrollbar.looksRight;
      if (canWait) this.activity.restSoon();
      this.scrollbar.reconcile(canWait ? 'none' : freedom, isLast ? extent : 0);
      this.#write();

      const looksAgain = !isLast && outcome.complete && viewport.extent !== extent;
      const mustPlace = looksAgain && this.#measure();
      const holds = !looksAgain || viewport.lost || (!mustPlace && isFull(this, NO_MARGINS));
      if (holds) return { complete: outcome.complete, commanded };
    }
  }

  /** Reads all of the viewport, and looks at that. */
  #measure(): boolean {
    const movement = this.viewport.measure();
    if (!movement) return false;
    const mustPlace = this.look(movement);
    this.resizes.watchSurroundings();
    this.activity.watch(this.viewport.scroller);
    return mustPlace;
  }

  #move(distance: number): void {
    this.strip.shift(-distance);
    this.#letGo();
    this.reading.look();
    this.#mustScroll = true;
  }

  /** Makes the first visible row the one that stays put, whatever was held before. */
  #letGo(): void {
    this.requests.letGo();
    this.reading.settle();
  }

  /** Gives the change in length. */
  #takeItems(source: IndexedItems<Item>): number {
    const growth = source.length - this.items.count;
    const items = (this.items = new KeyedItems(source, keyReader(this.host, this.errors)));
    this.#itemsChanged = false;
    this.space.takeItems();
    this.requests.itemsChanged();
    this.reading.settle();
    this.frame.empty.toggleAttribute('hidden', items.count > 0 || !!source.pending);
    // A filter only hides items, so their states are kept.
    if (source.edits) this.rows.states.prune(this.host.items, items.keyOf);
    return growth;
  }

  #write(): void {
    const { rows, strip } = this;
    rows.releaseOutside(strip);
    for (const row of rows.outside(strip)) placeRetained(this, row);
    rows.write();
    this.viewport.clipped = strip.end > this.viewport.extent + 1;
    this.reading.look();
  }

  #warnIfUnbounded(): void {
    if (this.#warned || !this.viewport.metrics.unbounded || this.strip.hasLast) return;
    this.#warned = true;
    const fix = 'Give it a height or a max-height in CSS, or set scroller="ancestor" to scroll with the page.';
    console.warn(`binder-list: the list has no height, so only its first rows are rendered. ${fix}`, this.host);
  }
}
