import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { elementBinder, litBinder } from '../../src/index.ts';
import { makeItems, mountList, painted, until, visibleRows } from '../support/list.js';
import { redPixels } from '../support/output.js';
import { markupBinder, partOf, visit } from './helpers.js';

const template = (markup) => ({ html: `<template><div data-id="{{id}}">${markup}</div></template>`, binder: null });

const SQUARE = 'display: block; width: 100px; height: 100px';

class PictureCard extends LitElement {
  static properties = { item: {} };
  render() {
    return html`<img style=${SQUARE} src=${this.item.url} />`;
  }
}
customElements.define('picture-card', PictureCard);

describe('a view that is reused', () => {
  const pictures = {
    src: template(`<img style="${SQUARE}" src="{{url}}">`),
    srcset: template(`<img style="${SQUARE}" src="{{url}}" srcset="{{url}} 1x">`),
    '<picture>': template(`<picture><source srcset="{{url}}"><img style="${SQUARE}"></picture>`),
    'a Lit binder': { binder: litBinder(({ url }) => html`<img style=${SQUARE} src=${url} />`) },
    'a component with a shadow root': { binder: elementBinder('picture-card') },
  };
  for (const [kind, options] of Object.entries(pictures)) {
    it(`shows no earlier picture while its own loads, with ${kind}`, async () => {
      const held = crypto.randomUUID();
      const items = makeItems(200).map(({ id }) => ({ id, url: id < 50 ? '/red.svg' : `/red.svg?held=${held}` }));
      const list = await mountList({ items, ...options });
      const showsPictures = async () => {
        for (let tries = 0; tries < 50 && (await redPixels()) < 39_000; tries++) await painted();
        expect(await redPixels()).to.be.at.least(39_000);
      };
      try {
        await showsPictures();
        await visit(list, 100);
        expect(await redPixels()).to.equal(0);
      } finally {
        await fetch(`/release?held=${held}`);
      }
      await showsPictures();
    });
  }

  const groups = {
    'radio buttons': ['<input type="radio"><input type="radio">', 'checked'],
    'named <details>': ['<details></details><details></details>', 'open'],
  };
  for (const [kind, [markup, state]] of Object.entries(groups)) {
    it(`takes nothing from the ${kind} of another row`, async () => {
      function bind({ id }, view) {
        view.dataset.id = id;
        [...view.children].forEach((part, at) => Object.assign(part, { name: `group-${id}`, [state]: at === id % 2 }));
      }
      const list = await mountList({ items: makeItems(200), binder: markupBinder(markup, { bind }) });
      for (const filter of [({ id }) => id === 3, undefined, ({ id }) => id % 3, undefined]) {
        list.filter = filter;
        await painted();
        const blank = visibleRows(list).filter(({ id, element }) => !element.firstChild.children[id % 2][state]);
        expect(blank.map(({ id }) => id)).to.eql([]);
      }
    });
  }

  const frames = {
    template: template('<iframe height="200" src="/red.svg?{{id}}"></iframe>'),
    Lit: {
      binder: litBinder(({ id }) => html`<div data-id=${id}><iframe height="200" src="/red.svg?${id}"></iframe></div>`),
    },
  };
  for (const [kind, options] of Object.entries(frames)) {
    it(`adds nothing to the history through a frame, with a ${kind} binder`, async () => {
      const list = await mountList({ items: makeItems(40), ...options });
      const hasLoaded = ({ id }) => {
        const { URL, readyState } = partOf(list, id, 'iframe').contentDocument;
        return URL.endsWith(`?${id}`) && readyState === 'complete';
      };
      await until(() => visibleRows(list).every(hasLoaded));
      // The length stops growing at 50 entries, so it is watched together with the frames' own navigations.
      const { length } = history;
      const firstPages = new Map();
      for (const index of [0, 10, 20, 30]) {
        await visit(list, index);
        await until(() => visibleRows(list).every(hasLoaded));
        for (const { id } of visibleRows(list)) {
          const frame = partOf(list, id, 'iframe');
          if (!firstPages.has(frame)) firstPages.set(frame, id);
          expect(firstPages.get(frame)).to.equal(id);
        }
      }
      expect(history.length).to.equal(length);
    });
  }
});
