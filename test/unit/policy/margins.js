import { marginsOf } from '../scene.js';
import { table } from '../table.js';

function decide(options) {
  const { before, after } = marginsOf(options);
  return [before, after].map(({ required, needed, wanted }) => `${required}/${needed}/${wanted}`).join(' ');
}

table('marginsFor, as required/needed/wanted px before and after the viewport', decide, [
  ['binds only what is visible for an update', { kind: 'update' }, '0/0/0 0/0/0'],
  ['prepares both sides as a scroll starts, if there is time', { kind: 'scroll-start' }, '0/200/200 0/200/200'],
  ['prepares both sides for a flush, whatever it costs', { kind: 'flush' }, '200/200/200 200/200/200'],
  ['binds a batch ahead of a scroll down', { travel: 5 }, '0/0/0 0/200/1000'],
  ['binds a batch ahead of a scroll up', { travel: -5 }, '0/200/1000 0/0/0'],
  ['binds a batch before any cost is known', { travel: 5, rowCost: 0 }, '0/0/0 0/200/1000'],
  ['binds more ahead of a fling', { travel: -600 }, '0/200/1500 0/0/0'],
  ['limits the batch of the fastest fling', { travel: 5000 }, '0/0/0 0/200/1800'],
  ['binds ahead of the list’s own smooth scroll', { kind: 'move', travel: 5 }, '0/0/0 0/200/1000'],
  ['binds a batch that just fits in a frame', { travel: 5, rowCost: 0.5 }, '0/0/0 0/200/1000'],
  ['tops costly rows up as soon as half a frame’s worth is missing', { travel: 5, rowCost: 4 }, '0/0/0 0/950/1000'],
  ['tops them up sooner on a faster display', { travel: 5, rowCost: 4, frameTime: 8 }, '0/0/0 0/975/1000'],
  ['puts off rows that take longer than a frame', { travel: 5, rowCost: 17 }, '0/0/0 0/200/1000'],
  ['puts costly rows off in a frame that began late', { travel: 5, rowCost: 4, delay: 5 }, '0/0/0 0/200/1000'],
  ['but not in one that is nearly on time', { travel: 5, rowCost: 4, delay: 3 }, '0/0/0 0/950/1000'],
  ['prepares both sides at rest', { kind: 'idle', size: 800 }, '0/1000/1000 0/1000/1000'],
  ['prepares less for a small list', { kind: 'idle', size: 200 }, '0/300/300 0/300/300'],
  ['prepares only ahead of a scroll that paused', { kind: 'idle', moving: true, direction: -1 }, '0/750/750 0/0/0'],
]);
