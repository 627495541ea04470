export { mount } from '../virtua.js';
