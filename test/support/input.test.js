import { aTimeout, expect, fixture, html, waitUntil } from '@open-wc/testing';
import { can, centerOf, click, collectGarbage, emulateMedia, keyboard, mouse, touch } from './input.js';

const scroller = () =>
  fixture(html`<div style="width: 300px; height: 300px; overflow: auto"><div style="height: 3000px"></div></div>`);
const pad = () => fixture(html`<div style="width: 300px; height: 300px; touch-action: none"></div>`);
const until = (condition) => waitUntil(condition, String(condition), { timeout: 5000 });

function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

describe('real input', () => {
  it('has a visible 900 by 900 page whose scrollbars take up room', async () => {
    expect([innerWidth, innerHeight, document.visibilityState]).to.eql([900, 900, 'visible']);
    expect((await scroller()).clientWidth).to.be.below(300);
  });

  it('clicks, with a modifier held', async () => {
    const button = await fixture(html`<button>Press</button>`);
    const clicks = record(button, 'click');
    await keyboard.down('Shift');
    await click(button);
    expect(clicks.map(({ isTrusted, shiftKey }) => [isTrusted, shiftKey])).to.eql([[true, true]]);
  });

  it('clicks inside an iframe', async () => {
    const frame = await fixture(html`<iframe style="margin: 100px" .srcdoc=${'<button>Press</button>'}></iframe>`);
    await until(() => frame.contentDocument.querySelector('button'));
    const button = frame.contentDocument.querySelector('button');
    const clicks = record(button, 'click');
    await aTimeout(100);
    await click(button);
    expect(clicks).to.have.length(1);
  });

  it('drags in steps', async () => {
    const element = await pad();
    await mouse.move(10, 10);
    await mouse.down();
    const moves = record(element, 'pointermove');
    await mouse.move(10, 110, { steps: 4 });
    expect([...new Set(moves.map((move) => move.clientY))].slice(-4)).to.eql([35, 60, 85, 110]);
    expect(moves.at(-1).buttons).to.equal(1);
  });

  it('has let go of the button and the key that the tests above left down', async () => {
    const moves = record(await pad(), 'pointermove');
    await mouse.move(50, 50);
    expect(moves.at(-1)).to.include({ buttons: 0, shiftKey: false });
  });

  it('turns the wheel', async () => {
    const element = await scroller();
    const { x, y } = centerOf(element);
    for (const expected of [120, 240]) {
      await mouse.wheel(x, y, { deltaY: 120 });
      await until(() => element.scrollTop === expected);
    }
  });

  it('drags a scrollbar', async function () {
    if (!can.dragScrollbar) this.skip();
    const element = await scroller();
    await aTimeout(100);
    await mouse.move(294, 28);
    await mouse.down();
    await mouse.move(294, 160, { steps: 5 });
    await until(() => element.scrollTop > 1000);
    expect(element.scrollTop).to.be.below(2000);
  });

  it('types and presses chords', async () => {
    const { children } = await fixture(html`<p><input /><input /></p>`);
    children[1].focus();
    await keyboard.press('Shift+Tab');
    await keyboard.type('Ab c');
    for (const key of ['Home', 'Space', 'ArrowRight', 'Delete']) await keyboard.press(key);
    expect(children[0].value).to.equal(' A c');
    expect(document.hasFocus()).to.equal(true);
  });

  it('names keys as a keyboard does', async () => {
    const button = await fixture(html`<button>Press</button>`);
    const presses = record(button, 'keydown');
    const keys = ['Enter', ' ', 'Escape', 'ArrowDown', 'PageDown', 'End', 'F2', 'a'];
    button.focus();
    for (const key of keys) await keyboard.press(key);
    expect(presses.map(({ key }) => key)).to.eql(keys);
  });

  it('touches', async function () {
    if (!can.touch) this.skip();
    const events = record(await pad(), 'pointerdown', 'pointerup');
    await touch.start(50, 50);
    await touch.move(150, 50, { steps: 3 });
    await touch.end();
    await until(() => events.length === 2);
    expect(events.map((event) => `${event.pointerType} ${event.clientX}`)).to.eql(['touch 50', 'touch 150']);
  });

  it('cancels a touch', async function () {
    if (!can.touchCancel) this.skip();
    const events = record(await pad(), 'pointercancel');
    await touch.start(50, 50);
    await touch.cancel();
    await until(() => events.length === 1);
  });

  it('scrolls by touch', async function () {
    if (!can.touchScroll) this.skip();
    const element = await scroller();
    await aTimeout(100);
    await touch.start(100, 250);
    await touch.move(100, 50, { steps: 5 });
    await until(() => element.scrollTop > 150);
  });

  it('emulates media', async function () {
    if (!can.emulateMedia) this.skip();
    await emulateMedia({ reducedMotion: 'reduce', colorScheme: 'dark' });
    await emulateMedia({ forcedColors: 'active' });
    const query = '(prefers-reduced-motion) and (prefers-color-scheme: dark) and (forced-colors)';
    expect(matchMedia(query).matches).to.equal(true);
  });

  it('has ended the emulation of the test above', () => {
    expect(matchMedia('(forced-colors)').matches).to.equal(false);
  });

  it('collects garbage', async function () {
    if (!can.collectGarbage) this.skip();
    const reference = new WeakRef({});
    await collectGarbage();
    expect(reference.deref()).to.equal(undefined);
  });
});
