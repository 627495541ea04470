import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { click } from '../support/input.js';
import { until } from '../support/list.js';
import { onPage } from './open-page.js';

/** The labels of the bar's links and buttons that are hidden, clipped or covered. */
function outOfReach(document) {
  const isWhole = (control) => {
    const { left, right, top, height } = control.getBoundingClientRect();
    return [left + 2, right - 2].every((x) => document.elementFromPoint(x, top + height / 2) === control);
  };
  const controls = [...document.querySelectorAll('.site-bar :is(a, button)')];
  return controls.filter((control) => !isWhole(control)).map((control) => control.textContent);
}

describe("the demo's bar", () => {
  // The links first show at 960 px, and the name joins them at 1152 px.
  for (const width of [960, 1000, 1152]) {
    it(
      `shows every link at ${width} px`,
      onPage('chat', ({ document }) => expect(outOfReach(document)).to.eql(['Demos']), { width }),
    );
  }

  it(
    'has the links in a menu on a phone',
    onPage(
      'chat',
      async ({ document, find }) => {
        await click(find('[popovertarget]'));
        await until(() => find('#demos').matches(':popover-open'));
        expect(outOfReach(document)).to.eql([]);
        await expectAccessible(document);
      },
      { width: 320, height: 568 },
    ),
  );
});
