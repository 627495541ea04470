import { marginsFor } from '../../../src/recycler/policy/margins.ts';
import { table } from '../table.js';

function decide([kind, travel]) {
  const { before, after } = marginsFor({ kind }, travel);
  return [before, after].map(({ needed, wanted }) => `${needed}/${wanted}`).join(' ');
}

table('marginsFor, as needed/wanted px before and after the viewport', decide, [
  ['binds only what is visible for an update', ['update', 0], '0/0 0/0'],
  ['prepares both sides as a scroll starts', ['scroll-start', 0], '200/200 200/200'],
  ['prepares both sides for a flush', ['flush', 0], '200/200 200/200'],
  ['binds a batch ahead of a scroll down', ['scroll', 5], '0/0 200/1000'],
  ['binds a batch ahead of a scroll up', ['scroll', -5], '200/1000 0/0'],
  ['binds more ahead of a fling', ['scroll', -600], '200/1500 0/0'],
  ['limits the batch of the fastest fling', ['scroll', 5000], '0/0 200/1800'],
]);
