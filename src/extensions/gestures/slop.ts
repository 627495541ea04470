export { hasStrayed, TOUCH_SLOP } from '../../contract/slop.js';
