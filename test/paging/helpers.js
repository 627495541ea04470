export * from '../unit/support/paging.js';
