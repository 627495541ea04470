import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { emptyView, filteredItems, include } from '../../../src/items/filtered-view.ts';
import { check } from '../../support/property.js';

const passes = ({ isShown }) => isShown;
const flags = fc.array(fc.boolean(), { maxLength: 12 });
const edits = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat(), flags), { minLength: 1, maxLength: 6 });
let nextId = 0;
const itemsOf = (shown) => shown.map((isShown) => ({ id: `key ${nextId++}`, isShown }));

function viewOf(all) {
  const view = emptyView(all);
  all.forEach((item, position) => passes(item) && include(view, position));
  return view;
}

/** Makes one edit, checks the items against a naive model, and gives them with their view. */
function edit({ all, view }, [isMove, first, second, addedFlags]) {
  const { shown } = view;
  let result;
  const onEdited = (items, edited) => (result = { all: items, view: edited });
  const { edits } = filteredItems(view, { all, keyOf: ({ id }) => id, passes, onEdited });
  if (isMove && shown.length) {
    const [from, to] = [first % shown.length, second % shown.length];
    const [source, target] = [all.indexOf(shown[from]), all.indexOf(shown[to])];
    const moved = source < 0 || target < 0 ? all : all.toSpliced(source, 1).toSpliced(target, 0, shown[from]);
    expect(edits.move(from, to)).to.eql(moved);
  } else {
    const [index, count, added] = [first % (shown.length + 1), second % 4, itemsOf(addedFlags)];
    const removed = shown.slice(index, index + count);
    const next = shown.slice(index).find((item) => all.includes(item));
    const spliced = all.toSpliced(next ? all.indexOf(next) : all.length, 0, ...added);
    expect(edits.splice(index, count, added)).to.eql(spliced.filter((item) => !removed.includes(item)));
    expect(result.view.shown).to.eql(shown.toSpliced(index, count, ...added.filter(passes)));
  }
  return result;
}

describe('edits of filtered items', () => {
  it('give the items of a naive model, and the view that filtering those would', () => {
    check(flags, edits, (shown, steps) => {
      const all = itemsOf(shown);
      let state = { all, view: viewOf(all) };
      for (const step of steps) {
        state = edit(state, step);
        expect(state.view).to.eql(viewOf(state.all));
      }
    });
  });

  it('find the shown items among newer items that are still being filtered', () => {
    check(flags, flags, flags, edits, (shown, gone, prepended, steps) => {
      const earlier = itemsOf(shown);
      const all = [...itemsOf(prepended), ...earlier.filter((_, at) => !gone[at])];
      steps.reduce(edit, { all, view: viewOf(earlier) });
    });
  });

  it('read only the keys that they need while newer items are being filtered', () => {
    const earlier = itemsOf(Array(10_000).fill(true));
    let reads = 0;
    const editing = { all: earlier.slice(1), keyOf: ({ id }) => (reads++, id), passes, onEdited() {} };
    expect(filteredItems(viewOf(earlier), editing).edits.splice(5000, 1, [])).not.to.include(earlier[5000]);
    expect(reads).to.be.below(10);
  });
});
