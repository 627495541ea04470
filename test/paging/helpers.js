export * from '../unit/paging-helpers.js';
