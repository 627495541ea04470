import { Pager } from '../../src/paging/index.ts';

/** The integers from `first` to `last`, inclusive. */
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const records = (first, last) => range(first, last).map((id) => ({ id }));

export const ids = (pager) => pager.snapshot().map(({ id }) => id);

export const statuses = ({ loadStates }) => [loadStates.refresh, loadStates.prepend, loadStates.append].map(summary);

const summary = ({ status, done }) => (done ? 'done' : status);

/** Resolves after all pending microtasks. A message, unlike a timer, is not throttled. */
export function nextTask() {
  if (globalThis.setImmediate) return new Promise(globalThis.setImmediate);
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

export async function until(condition) {
  const deadline = Date.now() + 10_000;
  do {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
    await nextTask();
  } while (!condition());
}

export const settled = (pager) => until(() => Object.values(pager.loadStates).every((s) => s.status !== 'loading'));

/** Accesses some indices in one tick, and waits for the loads. */
export async function visit(pager, ...indices) {
  for (const index of indices) pager.get(index);
  await settled(pager);
}

/** Keeps accessing the last item until that side is done or has failed. */
export async function scrollToEnd(pager) {
  while (statuses(pager)[2] === 'idle' && statuses(pager)[0] !== 'error') await visit(pager, pager.loadedRange.end - 1);
}

export async function scrollToStart(pager) {
  while (statuses(pager)[1] === 'idle' && statuses(pager)[0] !== 'error') await visit(pager, pager.loadedRange.start);
}

/** Scrolls to one end, and gives the ids that were loaded on the way, in list order. */
export async function readThrough(pager, side = 'append') {
  const inReadingOrder = (list) => (side === 'append' ? list : list.toReversed());
  const seen = new Set();
  await settled(pager);
  for (let step = 0; step < 500; step++) {
    for (const id of inReadingOrder(ids(pager))) seen.add(id);
    const { refresh, [side]: state } = pager.loadStates;
    if (state.done || state.error || refresh.error) return inReadingOrder([...seen]);
    await visit(pager, side === 'append' ? pager.loadedRange.end - 1 : pager.loadedRange.start);
  }
  throw new Error('The end was never reached');
}

/** Subscribes to a pager, or to a new one with these options, and waits for its first load. */
export async function started(options) {
  const pager = options instanceof Pager ? options : new Pager(options);
  pager.subscribe(() => {});
  await settled(pager);
  return pager;
}

/** A list of consecutive integers in short: `_2 2..5 _94` has two leading and 94 trailing placeholders. */
export function shape(pager) {
  const items = pager.snapshot();
  const { start, end } = pager.loadedRange;
  const isRun = items.length > 1 && items.every((item, index) => item === items[0] + index);
  const middle = isRun ? `${items[0]}..${items.at(-1)}` : items.join(' ');
  return [start && `_${start}`, middle, end < pager.length && `_${pager.length - end}`].filter(Boolean).join(' ');
}

/** Counted integers whose key is their index. A prepend ends at its key. */
export function integers(count = 100, make = (index) => index) {
  return {
    load({ type, key = 0, size }) {
      const first = type === 'prepend' ? Math.max(0, key - size + 1) : key;
      const last = type === 'prepend' ? key : Math.min(count, key + size) - 1;
      return {
        items: range(first, last).map(make),
        prevKey: first > 0 ? first - 1 : null,
        nextKey: last < count - 1 ? last + 1 : null,
        itemsBefore: first,
        itemsAfter: count - 1 - last,
      };
    },
    refreshKey: ({ anchorPosition }) => anchorPosition,
  };
}

/**
 * Records the loads of a source or a mediator in `calls`, as `A(10,5)` or `A`. While `manual` is set, each waits in
 * `pending` for its `reply()` or `fail()`.
 */
export function spy(target, { manual = false } = {}) {
  const self = {
    ...target,
    manual,
    calls: [],
    pending: [],
    load(request) {
      const { type, key, size } = request;
      self.calls.push(type[0].toUpperCase() + (size ? `(${key ?? null},${size})` : ''));
      if (!self.manual) return target.load(request);
      return new Promise((resolve, reject) => {
        const finish = (settle) => {
          self.pending.splice(self.pending.indexOf(call), 1);
          settle();
          return nextTask();
        };
        const call = {
          ...request,
          reply: (result = target.load(request)) => finish(() => resolve(result)),
          fail: (error = new Error('offline')) => finish(() => reject(error)),
        };
        self.pending.push(call);
      });
    },
  };
  return self;
}

/** Answers the waiting loads of a spy in turn, and the loads that those answers lead to. */
export async function replyToAll({ pending }) {
  while (pending.length) await pending[0].reply();
}

/** A subscribed pager over one stored item. Its mediator waits for the test, and `reply()` gives it `{ done }`. */
export async function mediated({ initialize = () => 'skip', done = true, watch } = {}) {
  const mediator = spy({ initialize, load: () => ({ done }) }, { manual: true });
  const source = spy({ load: () => ({ items: [1] }), watch });
  const pager = new Pager({ pageSize: 1, source, mediator });
  const unsubscribe = pager.subscribe(() => {});
  await nextTask();
  return { pager, source, mediator, unsubscribe };
}

/** Runs a function, and returns what it logged as errors. */
export async function loggedErrors(run) {
  const logged = [];
  const { error } = console;
  console.error = (value) => logged.push(value);
  try {
    await run();
  } finally {
    console.error = error;
  }
  return logged;
}

/** What a promise rejects with. */
export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
