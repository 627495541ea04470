// Every list pays for each row that it renders, and is audited for it.

/** The ms that a row takes to render, beyond its real work. It stands for a component on a phone. */
let costOf = () => 0;
/** For each id, the payments that no row has used yet. Below zero, a row was shown for free. */
const credit = new Map();
const auditedIds = new WeakMap();

const book = (id, amount) => credit.set(id, (credit.get(id) ?? 0) + amount);

export function pay(item) {
  book(item.id, 1);
  const cost = costOf(item);
  if (!cost) return;
  const end = performance.now() + cost;
  while (performance.now() < end);
}

/** A row uses up a payment each time that it shows another item. */
function audit() {
  for (const row of document.querySelectorAll('[data-id]')) {
    const { id } = row.dataset;
    if (auditedIds.get(row) !== id) book(Number(id), -1);
    auditedIds.set(row, id);
  }
}

/**
 * `cost` is ms for every row, or for each type. From now on every change is audited. Free rows are audited only at
 * the end of a run, because an audit would add to their CPU time.
 */
export function charge(cost) {
  costOf = ({ type }) => cost[type] ?? cost;
  new MutationObserver(audit).observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-id'] });
}

export function checkPaid() {
  audit();
  const unpaid = [...credit.values()].filter((left) => left < 0).length;
  if (unpaid) throw new Error(`it showed ${unpaid} items without paying for their rows`);
}
