import { expect, fixtureSync } from '@open-wc/testing';
import fc from 'fast-check';
import { templateBinder } from '../../src/index.ts';
import { until } from '../support/list.js';
import { check } from '../support/property.js';
import { collectWarnings, mount, viewAt } from './helpers.js';

const warnings = collectWarnings();

/** Returns a function that shows an item in one view. The view is in a document that fetches nothing. */
function viewer(markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  const binder = templateBinder(template);
  const view = template.content.ownerDocument.adoptNode(binder.create());
  return (item) => (binder.bind(item, binder.host(view), { key: item }), view);
}

const quoted = (text) => text.replaceAll('"', '&quot;');
const styler = (style) => viewer(`<p style="${quoted(style)}"></p>`);
const styleOf = (style, item) => styler(style)(item).style.cssText;

/** The same CSS as the browser writes it. */
function parsed(cssText) {
  const { style } = document.createElement('template').content.ownerDocument.createElement('p');
  return Object.assign(style, { cssText }).cssText;
}

describe("an item's text in a style", () => {
  const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACw=';
  const ordinary = [
    ['color: {{a}}', 'rgb(1 2 3 / 50%)'],
    ['color: {{a}} !important', 'var(--accent, #123)'],
    ['width: {{a}}', 'calc((100% - 2px) * 3 / 4)'],
    ['width: {{a}}%; top: -{{a}}px', 50],
    ['font-family: {{a}}', `"A; b (c)!", 'url(d)', serif`],
    ['grid-template-columns: {{a}}', '[start] repeat(2, 1fr) [end]'],
    ['background: {{a}}', 'linear-gradient(red, blue), green'],
    ['filter: {{a}}', 'blur(2px)'],
    ['margin-{{a}}: 4px', 'top'],
    ['content: "\\{{a}}"', 'f101'],
    ['fill: {{a}}', 'url(#shade)'],
    ['background-image: {{a}}', `url(${PIXEL})`],
    ['background-image: url({{a}}); top: 0', PIXEL],
    ['background-image: url( /pictures/{{a}}.png )', '2020/cat'],
    ['background-image: image-set("/{{a}}.png" {{a}}x)', 2],
    ['top: 0; {{a}}', 'color: red; left: 1px !important;'],
  ];
  for (const [style, a] of ordinary) {
    it(`is written as it is for ${style} with ${a}`, () => {
      const expected = parsed(style.replaceAll('{{a}}', a));
      expect(expected).not.to.equal('');
      expect([styleOf(style, { a }), warnings]).to.eql([expected, []]);
    });
  }

  for (const style of ['url({{a}})', 'url("{{a}}")', "URL( '{{a}}' )"]) {
    it(`is all of one URL in ${style}`, () => {
      for (const a of [`/it's a "cat" (1).png`, '/a.png), url(/b.png', '/a\\', '/a;b\n/*']) {
        const expected = parsed(`background-image: url("${CSS.escape(a)}"); top: 0`);
        expect(styleOf(`background-image: ${style}; top: 0`, { a })).to.equal(expected);
      }
    });
  }

  const refused = [
    ...['red; height: 500px', 'red !important', 'red /*', 'rgb(0 0 0', '"', 'red}', '[', 'red\\'].map((a) => [
      'color: {{a}}',
      { a },
    ]),
    ...[
      'url(/x)',
      'URL("/x")',
      '\\75rl(/x)',
      'image-set("/x" 1x)',
      '-webkit-image-set("/x" 1x)',
      'url(#a), url(/x)',
    ].flatMap((a) => [
      ['background: {{a}}', { a }],
      ['--picture: {{a}}', { a }],
      ['{{a}}', { a: `background: ${a}` }],
    ]),
    ['background: {{a}}{{b}}', { a: 'ur', b: 'l(/x)' }],
    ['background: {{a}}({{b}})', { a: 'url', b: '/x' }],
    ['background: url({{a}}), {{b}}', { a: '#a', b: 'url(/x)' }],
    ['aspect-ratio: {{a}}/{{b}}', { a: 1, b: '* 2' }],
    ['background: rgb({{a}})', { a: '0 0 0), linear-gradient(red, blue' }],
    ['background: image-set("/a.png" {{a}}x)', { a: '9x, "/x" 1' }],
    ['background: url(/pictures/{{a}}.png)', { a: '../x?' }],
    ['background: url("/{{a}}")', { a: '/other.invalid/x' }],
    ['content: "\\{{a}}"', { a: '' }],
  ];
  for (const [style, item] of refused) {
    it(`costs only its own declaration for ${style} with ${Object.values(item).join(' and ')}`, () => {
      expect(styleOf(`top: 0; ${style}; left: 0`, item)).to.equal('top: 0px; left: 0px;');
    });
  }

  it('does nothing in a comment', () => {
    expect(styleOf('/* {{a}} */ top: {{b}}', { a: '*/ left: 0; /*', b: 0 })).to.equal('top: 0px;');
  });

  it("leaves nothing of the view's last item when it is refused, and warns once", () => {
    const show = styler('color: {{a}}');
    const colors = ['red', 'red;', 'blue', 'blue;'].map((a) => show({ a }).style.color);
    expect([colors, warnings.length]).to.eql([['red', '', 'blue', ''], 1]);
    expect(warnings[0]).to.contain('<p style="color: {{a}}">');
  });

  it('never adds a declaration, a priority or a URL, whatever it is', () => {
    const bits = [
      ...`;:"'\\()[]{}/*!,#\n\r\f `,
      ...'red u rl( url( \\75 image-set( "/x" 1x !important ;right:0;'.split(' '),
    ];
    const text = fc.array(fc.constantFrom(...bits), { maxLength: 6 }).map((parts) => parts.join(''));
    const shows = [
      '{{a}}{{b}}',
      '{{a}} "{{b}}"',
      "'{{a}}' {{b}}",
      'f({{a}}) {{b}}',
      '{{a}}/{{b}}',
      '"\\{{a}}" "{{b}}"',
    ].map((value) => styler(`--a: ${value}; background-image: ${value}; left: 0`));
    check(
      fc.nat(shows.length - 1),
      text,
      text,
      (at, a, b) => {
        const { style } = shows[at]({ a, b });
        expect([...style].filter((name) => name !== '--a' && name !== 'background-image')).to.eql(['left']);
        expect(style.getPropertyPriority('--a')).to.equal('');
        expect(style.backgroundImage).not.to.match(/url\((?!"#)|image-set/);
      },
      { numRuns: 5000 },
    );
  });

  it('makes a list fetch only the pictures that its template names', async () => {
    const picture = (name) => `/red.svg?injection=${name}`;
    const fetched = () =>
      performance.getEntriesByType('resource').flatMap(({ name }) => name.split('injection=')[1] ?? []);
    const html = `<template>
      <p style="height: 40px; background: {{color}}"><b style="background: url({{url}})">x</b></p>
    </template>`;
    const items = [
      { id: 0, color: `url(${picture('a')})` },
      { id: 1, color: `red; height: 500px; background: image-set("${picture('b')}" 1x)` },
      { id: 2, color: 'blue', url: picture('(named)') },
    ];
    performance.clearResourceTimings();
    const { list } = await mount({ html, items });
    await until(() => fetched().length);
    expect(fetched()).to.eql(['(named)']);
    expect(items.map(({ id }) => viewAt(list, id).offsetHeight)).to.eql([40, 40, 40]);
  });
});

describe("an item's text in an SVG attribute that is CSS", () => {
  const places = {
    '<rect fill="{{a}}"/>': 'fill',
    '<rect mask="{{a}}"/>': 'mask',
    '<set attributeName="stroke" to="{{a}}"/>': 'to',
  };
  for (const [markup, name] of Object.entries(places)) {
    it(`cannot fetch from ${markup}`, () => {
      const show = viewer(`<svg>${markup}</svg>`);
      const values = ['rgb(1 2 3)', 'url(/x.svg#a)'].map((a) => show({ a }).firstChild.getAttribute(name));
      expect(values).to.eql(['rgb(1 2 3)', '']);
    });
  }

  it('can name a gradient of the page', () => {
    const view = fixtureSync('<div></div>').appendChild(
      viewer('<svg><rect fill="url(#{{a}})"/></svg>')({ a: 'shade' }),
    );
    expect(getComputedStyle(view.firstChild).fill).to.contain('#shade');
  });
});

describe("an item's text in a URL", () => {
  const cases = [
    ['href', '/{{a}}', ['a/b c?d=../e', 'a..b', ''], ['/other.invalid', '\\other.invalid', '\t/other.invalid']],
    ['href', '/users/{{a}}/posts', ['ada', '...'], ['..', '../../out?', '%2E%2e', 'a\\..\\..']],
    ['href', '../{{a}}', ['a'], ['../a']],
    ['href', 'https://a.invalid{{a}}', ['/b', '?c', ''], ['.other.invalid', '@other.invalid', ':1@other.invalid']],
    ['href', 'https://{{a}}.a.invalid/', ['b', 'b.c'], ['other.invalid/', 'other.invalid#']],
    ['href', 'https://a.invalid:{{a}}/', ['8080'], ['1@other.invalid']],
    ['href', '{{a}}', ['../a', '//other.invalid'], []],
    ['href', 'https://{{a}}', ['other.invalid/b'], []],
    ['href', 'mailto:{{a}}', ['b@a.invalid'], []],
    ['ping', '/seen/{{a}}', ['1'], ['1 /out']],
    ['srcset', '/p/{{a}}.png 1x, /q/{{a}}.png 2x', ['w_1,h_1/b'], ['b 3x, /out?', 'b (,/p/),/out?']],
    ['srcset', '/p.png {{a}}w', ['100'], ['1w,/out 2']],
    ['srcset', '{{a}}', ['/a.png 1x, data:image/svg+xml,b 2x'], []],
  ];
  for (const [name, template, kept, refused] of cases) {
    it(`stays on the host and in the folder that ${name}="${template}" names`, () => {
      const show = viewer(`<a ${name}="${template}"></a>`);
      for (const a of kept) expect(show({ a }).getAttribute(name)).to.equal(template.replaceAll('{{a}}', a));
      for (const a of refused) expect(show({ a }).getAttribute(name), a).to.equal(null);
    });
  }
});
