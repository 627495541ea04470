export * from './index.js';
export * from './paging/index.js';
// A page that has only a script tag has nowhere else to get these from for `litBinder`.
export { html, nothing, svg } from 'lit';
