export { pagerSnapshot, type PagerScript, type PagerSnapshotOptions } from './pager-snapshot.js';
export { stepSource, type SourceStepper } from './step-source.js';
