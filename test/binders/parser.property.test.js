import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { interpolate, parseInterpolation } from '../../src/binders/interpolation.ts';
import { templateBinder } from '../../src/index.ts';
import { assertProperty } from '../support/property.js';
import { collectWarnings } from './helpers.js';

collectWarnings();

const RUNS = { seed: 20_240_229, numRuns: 500 };

const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'{}<>&"\'$. '), fc.string({ unit: 'grapheme', maxLength: 1 })),
});
const literal = anyText.map((text) => text.replace(/[{}]/g, ''));
const padding = fc.constantFrom('', ' ', '\n\t');
const path = fc.array(fc.constantFrom('a', 'b', '0', 'größe', '名', '$x', 'kebab-case'), {
  minLength: 1,
  maxLength: 3,
});
const value = fc.oneof(anyText, fc.double(), fc.boolean(), fc.constantFrom(null, undefined, '{{a}}', '<img src=x>'));
const binding = fc.record({ before: literal, padding, path, value });

/** Source text with these bindings, a model that has their values, and the text that the two must give. */
function sampleOf(bindings, last) {
  const sample = { source: '', model: {}, expected: '' };
  bindings.forEach(({ before, padding, path, value }, at) => {
    sample.source += `${before}{{${padding}field${at}.${path.join('.')}${padding}}}`;
    sample.model[`field${at}`] = path.reduceRight((inner, name) => ({ [name]: inner }), value);
    sample.expected += `${before}${value ?? ''}`;
  });
  return { ...sample, source: sample.source + last, expected: sample.expected + last };
}

const sample = fc.tuple(fc.array(binding, { minLength: 1, maxLength: 4 }), literal).map((parts) => sampleOf(...parts));

/** A view of `<tag name=attribute>text</tag>`, and the function that binds a model to it. */
function viewOf(tag, name, attribute, text) {
  const template = document.createElement('template');
  const root = template.content.appendChild(document.createElement(tag));
  root.setAttribute(name, attribute);
  root.append(text);
  const binder = templateBinder(template);
  const view = binder.create();
  return { view, bind: (model) => binder.bind(model, binder.host(view), { key: model }) };
}

describe('the template parser', () => {
  it('gives each value as text in its place, whatever the view showed before', () => {
    const property = fc.property(sample, sample, ({ source, model, expected }, earlier) => {
      const { view, bind } = viewOf('p', 'title', `|${source}`, source);
      bind(earlier.model);
      bind(model);
      expect([view.textContent, view.title, view.childElementCount]).to.eql([expected, `|${expected}`, 0]);
    });
    assertProperty(property, RUNS);
  });

  it('loses nothing of any text, or else refuses it with a SyntaxError', () => {
    const soup = fc.array(fc.oneof(fc.constantFrom('{{', '}}', '{', '}', 'a', '.', '{{a}}'), anyText));
    const property = fc.property(soup, (pieces) => {
      const source = pieces.join('');
      let parsed;
      try {
        parsed = parseInterpolation(source);
      } catch (error) {
        expect(error).to.be.instanceOf(SyntaxError);
        return;
      }
      const { literals, paths } = parsed ?? { literals: [source], paths: [] };
      const rebuilt = paths.reduce(
        (text, names, at) => `${text}{{${names.join('.') || '.'}}}${literals[at + 1]}`,
        literals[0],
      );
      expect(rebuilt.replace(/\s/g, '')).to.equal(source.replace(/\s/g, ''));
      expect(interpolate({ literals, paths }, undefined)).to.equal(literals.join(''));
    });
    assertProperty(property, RUNS);
  });

  it("never leaves a link that the browser's own URL parser takes for a script", () => {
    const noise = fc.constantFrom('', '', '', '\t', '\n', '\r');
    const letters = [...'javascript:'].map((letter) => fc.tuple(noise, fc.mixedCase(fc.constant(letter))));
    const lead = fc.string({ unit: fc.constantFrom(' ', '\0', '\u001f', '\u00a0', '/'), maxLength: 2 });
    const property = fc.property(lead, fc.tuple(...letters), fc.nat(12), (start, scheme, cut) => {
      const url = `${start}${scheme.flat().join('')}void 0`;
      const { view, bind } = viewOf('a', 'href', '{{head}}{{tail}}', 'link');
      bind({ head: url.slice(0, cut), tail: url.slice(cut) });
      expect(view.protocol).to.not.equal('javascript:');
    });
    assertProperty(property, RUNS);
  });

  it('does not stall on long runs of braces', () => {
    const started = performance.now();
    for (const unit of ['{', '{{a', '{{ ', '}}']) expect(parseInterpolation(unit.repeat(200_000))).to.equal(undefined);
    expect(performance.now() - started).to.be.below(3000);
  });
});
