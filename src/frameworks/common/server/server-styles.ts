// The element's own styles are in its shadow root, which a server does not render. These put the rows in normal flow
// exactly where the element will put them.
import { SERVER_ROWS } from '../../../contract/list-host.js';
import { isOn } from '../../../element/settings.js';
import type { Attributes, ServerProps } from './server-props.js';

const GAP = 'var(--binder-list-gap,0px)';

/**
 * Before hydration the header and the footer are flex items, which hold their contents' margins. This rule has them go on
 * doing so afterwards, or browsers would count a layout shift.
 */
const KEEP_MARGINS_INSIDE = 'binder-list>div:is([slot=header],[slot=footer]):not([hidden]){display:flow-root}';

/** The names that differ between a vertical and a horizontal list. */
const VERTICAL = { flow: 'column', lane: 'column', line: 'row', axis: 'block', overflow: 'hidden auto' };
const HORIZONTAL = { flow: 'row', lane: 'row', line: 'column', axis: 'inline', overflow: 'auto hidden' };

/** A selector that follows the list's own, with its declarations. */
type Rule = readonly [selector: string, declarations: string];

/** Returns the style sheet, and the `id` by which it tells this list from those on the page that have other layouts. */
export function serverStyles(
  props: ServerProps,
  rows: readonly { readonly attributes: Attributes }[],
): { id: string; styles: string } {
  const rules = rulesFor(
    props,
    rows.map(({ attributes }) => Number(attributes['data-span'])),
  );
  const id = hashOf(String(rules));
  const list = `binder-list${rows.length ? `[${SERVER_ROWS}="${id}"]` : `:not(:defined,[${SERVER_ROWS}])`}:not([hidden])`;
  const scoped = rules.map(([selector, declarations]) => `${list}${selector}{${declarations}}`);
  // A layer lets the page's rules win, as they do over the element's. In Tailwind, `base` is the one below the utilities.
  return { id, styles: `@layer base{${scoped.join('')}${KEEP_MARGINS_INSIDE}}` };
}

function rulesFor(props: ServerProps, spans: readonly number[]): Rule[] {
  const { layout, anchor } = props;
  const inAncestor = props.scroller === 'ancestor' || props.extensions?.some((extension) => extension?.scrollport);
  const horizontal = props.orientation === 'horizontal';
  const names = horizontal ? HORIZONTAL : VERTICAL;
  const { flow, axis } = names;
  const overflow = inAncestor ? 'visible' : names.overflow;
  const pinned = `position:sticky;inset-${axis}-start:var(--binder-list-sticky-offset,0);background:var(--binder-list-background,Canvas)`;
  const rules: (Rule | false)[] = [
    ['', `display:flex;flex-direction:${flow};position:relative;overflow:${overflow}`],
    horizontal && ['', inAncestor ? 'width:max-content' : 'contain:inline-size'],
    ['>*', 'flex:none'],
    ['>[slot=header]', 'order:-1'],
    ['>[slot=empty]', 'flex:auto'],
    ['>[slot=footer]', 'order:1'],
    ['>binder-item', 'display:flow-root;position:relative;box-sizing:border-box;margin:0!important'],
    ['>binder-item:not(:last-of-type)', `margin-${axis}-end:${GAP}!important`],
    ['>binder-item>div', 'display:contents'],
    ['>[sticky]', `${pinned};z-index:1`],
    isOn(props.stickyHeader) && ['>[slot=header]', `${pinned};z-index:2`],
    isOn(props.checkboxes) &&
      (props.selection ?? 'none') !== 'none' && ['>binder-item', 'padding-inline-start:2.5em!important'],
    anchor === 'end' && ['>binder-item:last-of-type', 'scroll-initial-target:nearest'],
    anchor === 'end' && !horizontal && !hasLanes(props) && ['::before', "content:'';order:-2;flex:auto"],
    layout === 'pages' && [
      '>binder-item',
      'flex-basis:100%;min-width:0;min-height:0;display:grid;grid-template:100%/100%',
    ],
  ];
  return [
    ...rules.filter((rule) => !!rule),
    ...(hasLanes(props) && spans.length ? laneRules(props, names, spans) : []),
  ];
}

/** Where a row of a masonry goes depends on the sizes of those before it, so until they are known it is a grid. */
const hasLanes = ({ layout }: ServerProps): boolean => layout === 'grid' || layout === 'masonry';

function laneRules(props: ServerProps, { lane, line, flow }: typeof VERTICAL, spans: readonly number[]): Rule[] {
  const min = parseFloat(String(props.minColumnSize)) || 0;
  const most = Number(props.columns) || (min ? Infinity : 2);
  // The tenth of a pixel keeps rounding from costing the last lane.
  const size = most === Infinity ? `${min}px` : `max(${min}px,(100% + ${GAP})/${most} - ${GAP} - .1px)`;
  const lanes = min ? `auto-fill,minmax(min(100%,${size}),1fr)` : `${most},minmax(0,1fr)`;
  const wide = [...new Set(spans)].filter((span) => span > 1);
  return [
    ['', `display:grid;grid-template-${lane}s:repeat(${lanes});${lane}-gap:${GAP}`],
    ['', `grid-auto-flow:${line};grid-auto-${line}s:max-content`],
    ['>binder-item', `${flow === 'row' ? 'justify' : 'align'}-self:start`],
    ...wide.map((span): Rule => [`>[data-span="${span}"]`, `grid-${lane}:span ${Math.min(Math.floor(span), most)}`]),
    ['>:is([slot],[sticky],[data-span=all])', `grid-${line}:auto;grid-${lane}:1/-1`],
  ];
}

function hashOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return hash.toString(36);
}
