import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { clamp } from '../../contract/clamp.js';
import { TOUCH_SLOP } from '../../contract/slop.js';
import { announce, announceSoon } from '../accessibility/announce.js';
import { message, type MessageOptions } from '../common/interaction-messages.js';
import { isHidden } from '../common/is-hidden.js';
import { ownRow, passesThrough } from '../common/own-row.js';
import { prepareForGestures, Press } from '../gestures/press.js';
import type { WaitUntilDetail } from '../paging/paging-events.js';
import { Indicator, indicatorStyles } from './indicator.js';

/** The options of `pullToRefresh()`. Each is read when it is needed, so it may change. */
export interface PullOptions extends MessageOptions {
  /**
   * With `false`, a pull does nothing, and only `refreshing` shows the indicator.
   * @default true
   */
  readonly pullToRefresh?: boolean;
  /**
   * Shows the indicator. Call `list.requestUpdate()` after changing it.
   * @default false
   */
  readonly refreshing?: boolean;
  /**
   * The pager that the default action of `refresh-request` refreshes.
   * @shownAs Pager
   */
  readonly pager?: {
    refresh(): unknown;
    readonly loadStates: { readonly refresh: { readonly status: string } };
    readonly suspended?: boolean;
  };
}

/** A release refreshes once the finger has travelled this many px. */
const THRESHOLD = 96;
/** The indicator stops following the finger at this multiple of the threshold. */
const MAX_PROGRESS = 1.5;
/** A failure shows for this many ms. */
const FAILURE_DURATION = 3000;

/**
 * Sends `refresh-request` when a finger pulls the list beyond its start, and shows an indicator until the refresh ends.
 * `<binder-list>` adds it for `pullToRefresh` and `refreshing`.
 */
export function pullToRefresh<Item>(options: PullOptions = {}): Extension<Item> {
  let list: ListContext<Item>;
  let indicator: Indicator;
  let failureTimer: ReturnType<typeof setTimeout> | undefined;
  let pull: Press<Item> | undefined;
  /** The two reasons for the indicator to spin: the promises of a pull, and `options.refreshing` as last seen. */
  let isWaiting = false;
  let isAppRefreshing = false;

  function spin(): void {
    clearTimeout(failureTimer);
    indicator.show('refreshing');
  }

  /** Hides the indicator, unless there is still a reason for it to spin. */
  function settle(): void {
    indicator.show(isWaiting || isAppRefreshing ? 'refreshing' : 'idle');
  }

  function followOptions(): void {
    if (isAppRefreshing === !!options.refreshing) return;
    isAppRefreshing = !isAppRefreshing;
    if (isAppRefreshing) {
      pull?.cancel();
      // No press or focus has prepared the live region, and a refresh that is over at once is not worth a word.
      const isNews = (): boolean => isAppRefreshing && !list.signal.aborted && !isHidden(list.host);
      if (indicator.state !== 'refreshing') announceSoon(list.host, () => isNews() && message(options, 'refreshing'));
      spin();
    } else if (indicator.state === 'refreshing') settle();
  }

  /**
   * Whether a pull may begin. While the list or a scroller in the touched row can scroll back, the touch scrolls
   * instead.
   */
  function isAtStart(down: PointerEvent): boolean {
    const { scroller, horizontal } = list.viewport;
    const path = down.composedPath() as Element[];
    const scrollers = [...path.slice(0, path.indexOf(list.host)), scroller];
    // A page that is zoomed in is panned before it scrolls. The keyboard of iOS gives an offset too, without any zoom.
    const seen = list.host.ownerDocument.defaultView?.visualViewport;
    if (seen && seen.scale > 1 && (horizontal ? seen.offsetLeft : seen.offsetTop)) return false;
    return !scrollers.some((each) => (horizontal ? Math.abs(each.scrollLeft) : each.scrollTop) >= 1);
  }

  function onPointerDown(down: PointerEvent): void {
    if (options.pullToRefresh === false || isWaiting || isAppRefreshing) return;
    if (down.pointerType !== 'touch' || !down.isPrimary || !isAtStart(down)) return;
    const hit = ownRow(list, down);
    if (hit && passesThrough(hit, '[type=range], [role=slider]')) return;
    const press: Press<Item> = new Press(list, down, {
      moved(): void {
        const { along, across } = press.travel;
        if (!press.claimed) {
          if (Math.hypot(along, across) <= TOUCH_SLOP) return;
          if (along <= Math.abs(across) || !press.claim()) return press.cancel();
          clearTimeout(failureTimer);
        }
        indicator.show('pulling', clamp(along / THRESHOLD, 0, MAX_PROGRESS));
      },
      released: () => (press.travel.along >= THRESHOLD ? void refresh() : indicator.show('idle')),
      cancelled: () => indicator.show('idle'),
      yieldsToPinch: true,
    });
    pull = press;
  }

  async function refresh(): Promise<void> {
    const { host, signal } = list;
    const { pager } = options;
    const waits: unknown[] = [];
    const detail: WaitUntilDetail = { waitUntil: (promise) => void waits.push(promise) };
    isWaiting = true;
    spin();
    announce(host, message(options, 'refreshing'));
    const refreshesPager = list.emit('refresh-request', detail) && pager;
    if (refreshesPager) waits.push(pager.refresh());
    const results = await Promise.allSettled(waits);
    if (signal.aborted) return;
    isWaiting = false;
    followOptions();

    const failed =
      results.some(({ status }) => status === 'rejected') ||
      (refreshesPager && pager.loadStates.refresh.status === 'error');
    const text = message(options, failed ? 'refreshFailed' : 'refreshed');
    const abandoned = refreshesPager && pager.suspended;
    if (failed || (waits.length && !abandoned)) announce(host, text);
    if (!failed) return settle();
    indicator.show('failed', 1, text);
    failureTimer = setTimeout(settle, FAILURE_DURATION);
  }

  return {
    name: 'pull to refresh',
    styles: indicatorStyles,
    setUp(context): void {
      list = context;
      indicator = new Indicator(list.host.ownerDocument);
      list.track.prepend(indicator.anchor);
      prepareForGestures(list);
      list.host.addEventListener('pointerdown', onPointerDown, { signal: list.signal });
    },
    beforePass: followOptions,
    tearDown: () => indicator.anchor.remove(),
  };
}
