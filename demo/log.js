import { element } from './element.js';

const LOG_LENGTH = 30;

/** Puts a line at the top of a log, and drops the oldest. */
export function addLine(log, ...content) {
  log.prepend(element('li', {}, ...content));
  log.children[LOG_LENGTH]?.remove();
}
