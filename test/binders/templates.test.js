import { expect, fixtureSync } from '@open-wc/testing';
import { templateBinder } from '../../src/index.ts';
import { click, keyboard } from '../support/input.js';
import { until } from '../support/list.js';
import { assign, collectWarnings, messagesOf, mount, mountWith, texts, viewAt } from './helpers.js';

const warnings = collectWarnings();

const templateOf = (innerHTML) => Object.assign(document.createElement('template'), { innerHTML });

/** Shows one item in a list. */
async function mountOne(markup, item) {
  const { list } = await mount({ html: `<template>${markup}</template>`, items: [item] });
  return { list, view: viewAt(list, 0) };
}

/** Shows one item. `show(next)` puts another in the same view, which a list would not do once the view was touched. */
function render(markup, item) {
  const binder = templateBinder(templateOf(markup));
  const view = fixtureSync('<div></div>').appendChild(binder.create());
  const show = (next) => binder.bind(next, binder.host(view), { key: next.id ?? next });
  show(item);
  return { view, show };
}

describe('a template', () => {
  it('fills paths into text and attributes', async () => {
    const item = { user: { name: 'Ada', tags: ['x', 'y'] }, größe: 0, 'is-new': false };
    const markup =
      '<p title="{{ user.name }}!" class="a {{user.tags.1}}">{{größe}} {{is-new}} {{user.tags.length}}</p>';
    expect(render(markup, item).view.outerHTML).to.equal('<p title="Ada!" class="a y">0 false 2</p>');
  });

  it('shows the item itself for {{.}}, and reads getters', async () => {
    expect(render('<p>{{.}} has {{length}}</p>', 'four').view.textContent).to.equal('four has 4');
    expect(render('<p>{{size}}</p>', new Set([1, 2])).view.textContent).to.equal('2');
  });

  it('leaves nothing of an earlier item where the next has no value', async () => {
    const markup = '<p title="{{a.b}}" lang="x-{{a.b}}" style="{{css}}">{{a.b}}</p>';
    const { view, show } = render(markup, { a: { b: 'one' }, css: 'color: red' });
    expect(view.style.color).to.equal('red');
    show({ a: null });
    expect([view.hasAttribute('title'), view.lang, view.style.color, view.textContent]).to.eql([false, 'x-', '', '']);
  });

  it('writes values as text, and never reads them as bindings', async () => {
    const text = '"><img src=x> {{other}} $& &amp;';
    const { view } = render('<p title="{{text}}">{{text}}</p>', { text, other: 'no' });
    expect([view.title, view.textContent, view.childElementCount]).to.eql([text, text, 0]);
  });

  it('neither calls nor shows methods and prototypes', async () => {
    const markup = '<p>{{run}}{{toString}}{{constructor.name}}{{__proto__}}{{own.constructor}}</p>';
    const { view } = render(markup, { run: () => expect.fail('called'), own: { constructor: 'Ferrari' } });
    expect(view.textContent).to.equal('Ferrari');
  });

  it("makes boolean attributes follow the value's truth, and spells out the others", async () => {
    const { view, show } = render('<button disabled="{{on}}" aria-pressed="{{on}}">x</button>', { on: true });
    for (const on of [false, 'yes', 0, 1, '', [], null]) {
      show({ on });
      expect(view.disabled, String(on)).to.equal(!!on);
      expect(view.getAttribute('aria-pressed')).to.equal(on === null ? null : String(on));
    }
  });

  it("takes a custom element's attribute off for false", async () => {
    const { view, show } = render('<x-chip active="{{on}}" aria-busy="{{on}}">x</x-chip>', { on: true });
    expect(view.hasAttribute('active')).to.equal(true);
    show({ on: false });
    expect(view.outerHTML).to.equal('<x-chip aria-busy="false">x</x-chip>');
  });

  it('binds SVG attributes, with their case and namespace', async () => {
    const { view } = render('<svg viewBox="0 0 {{n}} 1"><use xlink:href="#i{{n}}"/></svg>', { n: 5 });
    expect([view.viewBox.baseVal.width, view.firstChild.href.baseVal]).to.eql([5, '#i5']);
  });

  it('wraps several roots or bare text in a div, and leaves comments and inner templates alone', async () => {
    const inert = '<!--{{a b}}--><template>{{n}}</template>';
    const { view } = render(`{{n}} <b>{{n}}</b>${inert}`, { n: 1 });
    expect(view.outerHTML).to.equal(`<div>1 <b>1</b>${inert}</div>`);
  });

  it('finds its nodes behind a custom element that adds children', async () => {
    class Badge extends HTMLElement {
      static observedAttributes = ['kind'];
      attributeChangedCallback() {
        this.prepend(document.createElement('i'));
      }
    }
    customElements.define('x-badge', Badge);
    const { view } = render('<p><x-badge kind="a">{{a}}</x-badge><b>{{b}}</b></p>', { a: 1, b: 2 });
    expect(view.innerHTML).to.equal('<x-badge kind="a"><i></i>1</x-badge><b>2</b>');
  });

  it('reads children that a script put beside its content, even with a binding split between text nodes', async () => {
    const template = templateOf('');
    template.appendChild(document.createElement('p')).append('{{na', 'me}}');
    expect(texts((await mountWith(templateBinder(template), [{ name: 'Ada' }])).list)).to.eql(['Ada']);
  });

  it('requests no URL that still has a binding in it, and is not changed by being used', async () => {
    const { list, view } = await mountOne('<img src="/demo/{{file}}" width="20" height="20">', { file: 'icon.svg' });
    await view.decode();
    expect(performance.getEntriesByType('resource').filter(({ name }) => /%7B|\{/.test(name))).to.be.empty;
    expect(list.querySelector('template').innerHTML).to.contain('/demo/{{file}}');
  });

  it('takes options from its data attributes, and then from its second argument', () => {
    const template = templateOf('x');
    expect(templateBinder(template)).to.include({ sticky: false, recycle: true, span: undefined });
    Object.assign(template.dataset, { sticky: '', span: 'ALL', recycle: 'False', estimatedSize: '30' });
    expect(templateBinder(template)).to.include({ sticky: true, span: 'all', recycle: false, estimatedSize: 30 });
    expect(templateBinder(template, { span: 2 })).to.include({ span: 2 });
  });
});

describe('a template refuses', () => {
  const places = [
    '<b onclick="{{a}}"></b>',
    '<b ONMOUSEOVER="go({{a}})"></b>',
    '<svg onload="{{a}}"></svg>',
    '<iframe srcdoc="{{a}}"></iframe>',
    '<script>{{a}}</script>',
    '<script src="{{a}}"></script>',
    '<svg><script>{{a}}</script></svg>',
    '<p><style>b { color: {{a}} }</style></p>',
    '<base href="{{a}}">',
    '<meta http-equiv="refresh" content="{{a}}">',
    '<meta content="0; url=/" http-equiv="{{a}}">',
    '<meta content="{{a}}" HTTP-EQUIV="Content-Security-Policy">',
    '<svg><set attributeName="{{a}}"/></svg>',
  ];
  for (const markup of places) {
    it(markup, () => expect(() => templateBinder(templateOf(markup))).to.throw('cannot bind into'));
  }

  for (const source of ['a + b', 'a()', 'a[0]', 'a..b', '!a', 'a | upper', '#if a', '']) {
    it(`{{${source}}}, which is no path`, () => {
      expect(() => templateBinder(templateOf(`<p>{{${source}}}</p>`))).to.throw(SyntaxError, `{{${source}}}`);
    });
  }

  it('at the cost of its own rows alone', async () => {
    const html =
      '<template data-type="bad"><b onclick="{{id}}"></b></template><template data-type="ok">{{id}}</template>';
    const items = ['ok', 'bad', 'ok'].map((type, id) => ({ id, type }));
    const { list, errors } = await mount({ html, items });
    expect(texts(list)).to.eql(['0', '2']);
    expect(messagesOf(errors)[0]).to.match(/the template for "bad".*onclick/);
  });
});

describe('a URL in a template', () => {
  const scripts = ['javascript:void 0', ' JaVa\tScript:void 0', '\u0001java\nscript:void 0', 'vbscript:x'];
  const documents = ['data:text/html,x', 'DATA:image/svg+xml,<svg/>', 'data:image/pngx,x'];
  const places = {
    '<a href="{{url}}">x</a>': 'href',
    '<a href="{{nothing}}{{url}}">x</a>': 'href',
    '<form action="{{url}}">x</form>': 'action',
    '<input type="submit" formaction="{{url}}">': 'formaction',
    '<iframe src="{{url}}"></iframe>': 'src',
    '<svg><a xlink:href="{{url}}"/></svg>': 'xlink:href',
    '<svg><animate values="#a;{{url}}"/></svg>': 'values',
  };
  for (const [markup, name] of Object.entries(places)) {
    it(`is dropped from ${markup} if it could run a script`, async () => {
      const { view, show } = render(`<div>${markup}</div>`, { url: 'about:blank' });
      const element = [...view.querySelectorAll('*')].at(-1);
      expect(element.getAttribute(name)).to.contain('about:blank');
      for (const url of [...scripts, ...documents]) {
        show({ url });
        expect(element.getAttribute(name), url).to.equal(null);
      }
    });
  }

  it('is dropped when two values spell a script scheme together', async () => {
    const { view } = render('<a href="{{a}}{{b}}">x</a>', { a: 'java', b: 'script:void 0' });
    expect([view.hasAttribute('href'), warnings.length]).to.eql([false, 1]);
  });

  it('is kept when it is harmless', async () => {
    const { view, show } = render('<a href="{{url}}">x</a>', { url: '' });
    for (const url of ['/a?b=javascript:c', 'mailto:a@example.com', '#top', 'édata:x', 'data:image/png;base64,AA==']) {
      show({ url });
      expect(view.getAttribute('href')).to.equal(url);
    }
    const url = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    expect(render('<img src="{{url}}">', { url }).view.getAttribute('src')).to.equal(url);
  });
});

describe('a template keeps', () => {
  it('the strictest sandbox on a frame whose value for it is missing', () => {
    const { view, show } = render('<iframe src="{{url}}" sandbox="{{allowed}}"></iframe>', { allowed: 'allow-forms' });
    expect(view.getAttribute('sandbox')).to.equal('allow-forms');
    show({});
    expect(view.getAttribute('sandbox')).to.equal('');
  });

  it('text that looks like a URL in a custom element’s attribute, but no script in its href', () => {
    const item = { title: 'Data: a history', url: 'javascript:void 0' };
    const { view } = render('<book-card data="{{title}}" from="{{title}}" href="{{url}}"></book-card>', item);
    expect(['data', 'from', 'href'].map((name) => view.getAttribute(name))).to.eql([item.title, item.title, null]);
  });

  it('bindings in a <meta> that only describes', () => {
    expect(render('<meta itemprop="price" content="{{price}}">', { price: 4 }).view.content).to.equal('4');
  });
});

describe('a form control in a template', () => {
  async function typeInto(field, text) {
    await click(field);
    await keyboard.press('End');
    await keyboard.type(text);
  }

  const fields = {
    '<input value="{{text}}">': 'b',
    '<textarea>{{text}}</textarea>': 'b',
    '<input value="fixed">': 'fixed',
    '<textarea></textarea>': '',
  };
  for (const [markup, expected] of Object.entries(fields)) {
    it(`${markup} does not carry typed text to the next item`, async () => {
      const { view, show } = render(markup, { id: 1, text: 'b' });
      await typeInto(view, 'typed');
      expect(view.value).to.contain('typed');
      view.blur();
      show({ id: 2, text: 'b' });
      expect(view.value).to.equal(expected);
    });
  }

  it('keeps what is being typed while another part of its item changes, but not when its own value does', async () => {
    const { list, view } = await mountOne('<input value="{{text}}" title="{{likes}}">', { id: 1, text: 'a', likes: 0 });
    const show = (item) => assign(list, { items: [item] });
    await typeInto(view, 'b');
    await show({ id: 1, text: 'a', likes: 1 });
    expect(view.value).to.equal('ab');
    await show({ id: 1, text: 'reset' });
    expect(view.value).to.equal('reset');
  });

  describe('that is bound, and no longer has the focus,', () => {
    const ITEM = { id: 1, text: 'a', done: false, likes: 0 };

    async function mountEdited() {
      const markup = '<p><input value="{{text}}" title="{{likes}}"><input type="checkbox" checked="{{done}}"></p>';
      const { list, view } = await mountOne(markup, { ...ITEM });
      const [field, box] = view.children;
      await typeInto(field, 'b');
      await click(box);
      return { list, entries: () => list.updateComplete.then(() => [field.value, box.checked]) };
    }

    const outcomes = {
      'its row is selected': [{ selection: 'multiple', selectedKeys: [1] }, ['ab', true]],
      'the environment changes': [{ environment: {} }, ['ab', true]],
      'another part of its item changes': [{ items: [{ ...ITEM, likes: 1 }] }, ['ab', false]],
      'its own value changes': [{ items: [{ ...ITEM, text: 'c' }] }, ['c', false]],
    };
    for (const [change, [properties, expected]] of Object.entries(outcomes)) {
      it(`shows ${expected} when ${change}`, async () => {
        const { list, entries } = await mountEdited();
        Object.assign(list, properties);
        expect(await entries()).to.eql(expected);
      });
    }

    it('goes back to the item on refresh(), also together with another change', async () => {
      const { list, entries } = await mountEdited();
      list.refresh();
      list.environment = {};
      expect(await entries()).to.eql(['a', false]);
    });

    it('goes back to the old text when that replaces an item to which the new one was written', async () => {
      const { list, entries } = await mountEdited();
      list.items[0].text = 'ab';
      list.items = [{ ...ITEM }];
      expect(await entries()).to.eql(['a', false]);
    });
  });

  it('keeps unbound state for as long as it shows the same item', async () => {
    const markup = '<div><input type="checkbox" value="{{id}}"><details><summary>More</summary></details></div>';
    const { view, show } = render(markup, { id: 1 });
    const [box, details] = view.children;
    await click(box);
    await click(details.firstChild);
    show({ id: 1 });
    expect([box.checked, details.open]).to.eql([true, true]);
    show({ id: 2 });
    expect([box.checked, details.open, box.value]).to.eql([false, false, '2']);
  });

  it('goes back to the item after a click that the app did not take over', async () => {
    const { list, view } = await mountOne('<input type="checkbox" checked="{{done}}">', { id: 1, done: false });
    await click(view);
    expect(view.checked).to.equal(true);
    list.refresh();
    await list.updateComplete;
    expect(view.checked).to.equal(false);
  });

  it('selects by value among options that are bound too', async () => {
    const markup = '<select value="{{pick}}"><option>{{a}}</option><option>{{b}}</option></select>';
    const { view, show } = render(markup, { a: 'x', b: 'y', pick: 'y' });
    expect(view.value).to.equal('y');
    show({ a: 'p', b: 'q', pick: 'p' });
    expect(view.value).to.equal('p');
  });

  it('selects by the selected attribute, and else the first option', async () => {
    const markup = '<select><option>a</option><option selected="{{b}}">b</option><option>c</option></select>';
    const { view, show } = render(markup, { b: true });
    expect(view.value).to.equal('b');
    view.focus();
    await keyboard.press('c');
    expect(view.value).to.equal('c');
    show({ b: false });
    expect(view.value).to.equal('a');
  });

  it('takes its value after the limits that follow it in the markup', async () => {
    const { view, show } = render('<input type="range" value="{{at}}" max="{{max}}">', { at: 5, max: 10 });
    show({ at: 500, max: 1000 });
    expect(view.value).to.equal('500');
  });

  it('closes its dialog and its popover for the next item, and not before', async () => {
    const { view, show } = render('Row<dialog>Sure?</dialog><p popover>Menu</p>', { id: 1 });
    const [dialog, popover] = view.children;
    dialog.show();
    popover.showPopover();
    show({ id: 1 });
    expect([dialog.open, popover.matches(':popover-open')]).to.eql([true, true]);
    show({ id: 2 });
    expect([dialog.open, popover.matches(':popover-open')]).to.eql([false, false]);
  });

  it('plays the next item’s <source>, and starts over for nothing else', async () => {
    const [one, two] = ['data:audio/wav,1', 'data:audio/wav,2'];
    const { view, show } = render('<audio controls preload="none"><source src="{{url}}"></audio>', {
      id: 1,
      url: one,
    });
    await until(() => view.currentSrc === one);
    show({ id: 2, url: two });
    await until(() => view.currentSrc === two);
    // Starting over puts the rate back.
    view.playbackRate = 2;
    show({ id: 2, url: two });
    expect(view.playbackRate).to.equal(2);
  });
});
