export { listSettled, type ListSettledOptions } from './list-settled.js';
export { pagerSnapshot, type PagerScript, type PagerSnapshotOptions } from './pager-snapshot.js';
export { stepSource, type SourceStepper } from './step-source.js';
