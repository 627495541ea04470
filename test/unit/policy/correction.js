import { allowedCorrection } from '../../../src/recycler/policy/correction.ts';
import { BOTTOM, sceneOf, TOP } from '../scene.js';
import { table } from '../table.js';

const decide = ({ kind, itemsChanged = false, ...options }) =>
  allowedCorrection({ kind }, sceneOf(options), itemsChanged);

/** The scroller is at its start, while ten rows are still before it. */
const BLOCKED = { rows: [10, 19], drift: -500, start: 0 };
const NEAR_START = { rows: [10, 19] };
const CHAT = { ...BOTTOM, anchoredAtEnd: true, atEnd: true };

table('allowedCorrection, whatever the input', decide, [
  ['is none as a scroll starts', { kind: 'scroll-start' }, 'none'],
  ['is none inside an ancestor’s resize observer', { kind: 'resize-in-ancestor' }, 'none'],
  ['is full when a scroll has ended', { kind: 'scroll-end', input: 'steps' }, 'full'],
]);

table('allowedCorrection, in idle time', (options) => decide({ kind: 'idle', ...options }), [
  ['is none far from the ends', {}, 'none'],
  ['is full near an end', NEAR_START, 'full'],
  ['is the extent near an end under a finger', { ...NEAR_START, input: 'touch' }, 'extent'],
  ['is full when the items have changed', { itemsChanged: true }, 'full'],
]);

table('allowedCorrection, for a change', (options) => decide({ kind: 'update', ...options }), [
  ['is full at rest', {}, 'full'],
  ['is full for a resize at rest', { kind: 'resize' }, 'full'],
  ['is none while the thumb is held', { input: 'thumb' }, 'none'],
  ['is the extent under a wheel', { input: 'steps' }, 'extent'],
  [
    'is the extent for items that change during a scroll',
    { kind: 'scroll', input: 'steps', itemsChanged: true },
    'extent',
  ],
  ['is full for a wheel that pushes against the start', { ...TOP, start: 0.5, input: 'steps' }, 'full'],
  ['is the extent under a finger', { input: 'touch', extent: 100 }, 'extent'],
  ['is the extent under a finger at the start', { ...TOP, input: 'touch', extent: 500 }, 'extent'],
  ['is full under a finger when the rows did not fill the viewport', { ...TOP, input: 'touch', extent: 499 }, 'full'],
  ['is the extent while text streams into a chat', { ...CHAT, awaitsRest: true }, 'extent'],
  ['is full for the first change to a chat at rest', CHAT, 'full'],
  ['is full for a run of changes elsewhere', { awaitsRest: true }, 'full'],
]);

table('allowedCorrection, in motion', (options) => decide({ kind: 'scroll', moving: true, ...options }), [
  ['is none far from the ends', { input: 'steps' }, 'none'],
  ['is none for a resize far from the ends', { kind: 'resize' }, 'none'],
  ['is none when input has begun and nothing has moved yet', { input: 'steps', moving: false }, 'none'],
  ['is none while the thumb is held', { ...BOTTOM, input: 'thumb' }, 'none'],
  ['is none during a glide', { ...NEAR_START, input: 'glide' }, 'none'],
  ['is full near an end for a scroll by script', BOTTOM, 'full'],
  ['is the extent for a wheel near the end', { ...BOTTOM, input: 'steps' }, 'extent'],
  ['is full for a wheel near the start', { ...NEAR_START, input: 'steps' }, 'full'],
  [
    'is the extent for a wheel that has not moved the list yet',
    { ...NEAR_START, input: 'steps', moving: false },
    'extent',
  ],
  ['is the extent for a finger near the start', { ...NEAR_START, input: 'touch' }, 'extent'],
  ['is full for a finger that has run out of scroller', { ...BLOCKED, input: 'touch' }, 'full'],
]);
