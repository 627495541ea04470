// Which page each export is on, and in what order. A type that is not exported is named with its module.
import { adapterSection, sharedPropsSection } from './adapters.js';
import { coreEntry, elementSections } from './element.js';
import { entry, reexports, section } from './entries.js';
import { eventSections } from './events.js';

const own = (name) => entry(name, { members: 'own' });
const brief = (name) => entry(name, { members: 'none' });

/** A function or a class under a main heading, followed by the types that belong to it. */
function topic(name, ...types) {
  const parts = [entry(name, { level: 2 }), ...types.map((type) => (typeof type === 'string' ? entry(type) : type))];
  return (project) => parts.flatMap((part) => part(project));
}

const element = {
  file: 'element.md',
  title: '`<binder-list>`',
  intro: `The properties, methods, attributes and styling hooks of the element. Importing \`binder-list\` defines the tag, and the types on this page come from there too. The guides start at [items](../rows/items.md) and [styling](../rows/styling.md), and the [events](events.md) have a page of their own.

Properties can be assigned in any order, and attribute values that are keywords are case-insensitive. The list applies changes in a microtask: after \`await list.updateComplete\`, the rows of the latest change are rendered and in place. \`Item\` is the type of the items, \`Key\` that of [their keys](../rows/items.md#keys-in-typescript), and a name that ends in \`?\` is optional.`,
  parts: [
    elementSections,
    section('Classes', '', [brief('BinderList'), coreEntry]),
    section('Types', '', [
      ...['ScrollOptions', 'SavedState', 'IndexRange', 'EditOptions', 'GestureOptions'],
      brief('contract/keys#KeyArgument'),
      entry('Messages', { members: 'inherited first' }),
    ]),
  ],
};

const events = {
  file: 'events.md',
  title: 'Events',
  intro: `Every event of \`<binder-list>\`, with the fields of its \`detail\`. Each is a \`CustomEvent\` that is dispatched on the list, and those that bubble also cross shadow roots. Import the types from \`binder-list\`. The guide is [events](../rows/events.md).`,
  parts: [
    eventSections,
    section('Other types', '', [
      ...['ItemDetail', 'TransferSide', 'SwipeDirection'],
      ...['BinderListEventMap', 'BinderListCoreEventMap'].map(brief),
    ]),
  ],
};

const binders = {
  file: 'binders.md',
  title: 'Binders',
  intro: `A binder creates the DOM of a row, which is called its view, and shows items in it. This page has the types of a binder, the functions that make one, and the registry that matches binders to items. Import them from \`binder-list\`. The guide is [binders](../rows/binders.md).

With \`BinderListCore\`, import \`BinderRegistry\` and the types of a binder from \`binder-list/core\`, and the functions from \`binder-list/extensions\`, which has all but \`nestedBinder()\`.

In the signatures, \`Model\` is the type of the item, \`Host\` is what the binder's \`host\` returns, and \`Env\` is the type of the list's \`environment\`. A name that ends in \`?\` is optional.`,
  parts: [
    section('Writing a binder', '', [own('Binder'), 'BinderOptions', 'Row']),
    section('Functions that make a binder', '', [
      ...['litBinder', 'elementBinder', 'templateBinder', brief('binders/template-binder#TemplateHost')],
      ...['composeBinders', 'nestedBinder', own('NestedOptions'), own('element/nested-binder#PagedNestedOptions')],
    ]),
    section('Matching binders to items', '', [
      ...['BinderRegistry', 'ItemType', 'BinderSelector', 'contract/binder#BinderMatch', 'contract/binder#BinderOf'],
      brief('contract/binder#ModelOf'),
    ]),
    section('Setting up a list in one expression', '', ['bindList', 'ListBuilder']),
    reexports(
      'html, svg and nothing',
      "The single file `dist/binder-list.min.js` has every export of `binder-list` and `binder-list/paging`. It also exports Lit's `html`, `svg` and `nothing`, so that a page without a bundler can use `litBinder()`.",
      ['html', 'svg', 'nothing'],
    ),
  ],
};

const extensions = {
  file: 'extensions.md',
  title: 'Extensions',
  intro: `The built-in extensions and layouts, in alphabetical order, each with its options. Import them from \`binder-list\` or, without defining the element, from \`binder-list/extensions\`. The guide is [extensions](../advanced/extensions.md).

Add one with \`list.use(extension)\`, and create a new one for each list. \`<binder-list>\` adds most of them by itself, as each entry says, while \`BinderListCore\` adds none. A name that ends in \`?\` is optional.`,
  parts: [
    topic('ancestorScroller'),
    topic('animateItems', 'AnimationOptions', 'Animator', 'RowChange'),
    topic('announceLog', 'LogOptions'),
    topic('childTemplates'),
    topic('combobox', 'ComboboxOptions'),
    topic(
      'copyRows',
      'extensions/common/interaction-messages#MessageOptions',
      brief('extensions/common/interaction-messages#InteractionMessages'),
    ),
    topic('feedArticles', 'extensions/common/item-text#TextOptions'),
    topic('filterItems', 'FilterOptions'),
    topic('findInPage', 'FindOptions'),
    topic('gridLayout', 'LaneOptions'),
    topic('keepPosition', 'PositionOptions'),
    topic('keyboardNavigation', 'KeyboardOptions'),
    topic('loadMore', 'LoadMoreOptions', brief('extensions/paging/paging-messages#PagingMessages')),
    topic('masonryLayout'),
    topic('pagedItems', 'PagedOptions', brief('PagedExtension')),
    topic('printAll', 'PrintOptions'),
    topic('pullToRefresh', 'PullOptions'),
    topic('reorderItems', 'ReorderOptions'),
    topic('selectItems', 'SelectionOptions'),
    topic('snapPages'),
    topic('stickyHeader'),
    topic('stickyRows'),
    topic('swipeItems', 'SwipeOptions'),
    topic('tableCells'),
    topic('tabToFarRows'),
    topic('transferItems', 'TransferOptions'),
    topic('treeItems', 'TreeOptions', own('Tree')),
    topic('wideRows'),
  ],
};

const contract = {
  file: 'extension-contract.md',
  title: 'Extension contract',
  intro: `The types for writing an extension or a layout. Import them from \`binder-list\` or \`binder-list/core\`. The guide is [writing extensions](../advanced/writing-extensions.md).

A **pass** is one update of the list, in which it binds, measures and places its rows. A **lane** is a column of a grid or masonry layout, or a row of one that scrolls sideways. A **placeholder** stands in for an item that is not loaded yet. A name that ends in \`?\` is optional.`,
  parts: [
    section('Hooks', '', ['Extension', 'Pass', 'Search', 'Scrollport']),
    section('The list as an extension sees it', '', [
      ...['ListContext', entry('ListRow', { members: 'inherited first' }), 'ListViewport'],
      brief('contract/list-host#ListHost'),
    ]),
    section('Items', '', ['IndexedItems', 'ItemEdits', 'contract/indexed-items#ItemOwner', 'PlaceAmongSiblings']),
    section('Layouts', '', ['Layout', 'Cell', 'LayoutSpace', 'Placement', 'Interval']),
  ],
};

const paging = {
  file: 'paging.md',
  title: 'Paging',
  intro: `The pager, its sources and its load states. Import them from \`binder-list/paging\`, and the offline cache from \`binder-list/paging/indexeddb\`. The guides are [paging](../loading/paging.md), [sources](../loading/paging-sources.md), [edits](../loading/paging-edits.md) and the [offline cache](../loading/offline-cache.md).

An **access** is a call of \`pager.get(index)\`, by which a list tells the pager where the user is. A **placeholder** stands in for an item that is counted but not loaded. \`Key\` is the type of what identifies a page, such as an offset or a cursor. The key of an item is a different thing. A name that ends in \`?\` is optional.`,
  parts: [
    section('The pager', '', [
      ...['Pager', 'PagerOptions', brief('PagingConfig'), 'SeparatorOptions', 'paging/types#SubscribeOptions'],
      ...['PagerEditOptions', 'PendingEdit'],
    ]),
    section('Source helpers', 'Each returns a `PagingSource` for the `source` option of a pager.', [
      ...['offsetSource', 'pageNumberSource', 'cursorSource'],
      ...['itemKeyedSource', 'paging/sources/item-keyed-source#ItemKeyedOptions', 'iterableSource', 'arraySource'],
      'paging/sources/reply#Fetch',
    ]),
    section('Writing a source', '', [
      ...['PagingSource', own('ObservableSource'), 'LoadRequest', 'LoadType', 'Page', 'PagingState'],
    ]),
    section('Writing a mediator', '', [
      ...['RemoteMediator', own('ObservableMediator'), 'MediatorRequest', 'MediatorResult'],
    ]),
    section('Load states', '', [
      ...['LoadState', 'LoadStates', entry('CombinedLoadStates', { members: 'inherited first' }), 'LoadStateItem'],
    ]),
    section('Offline cache', '', [
      'offlineCache',
      'OfflineCacheOptions',
      entry('OfflineCache', { heading: 'OfflineCache (type)' }),
    ]),
    section('Other types in signatures', '', [
      ...['paging/types#Awaitable', 'paging/types#Eventual', brief('paging/types#Subscribable')],
      ...['paging/editing/entry#Change', brief('paging/pager#SourceItem')],
      ...['paging/sources/reply#PageInfo', 'paging/sources/cursor-source#Links'].map(brief),
    ]),
  ],
};

const testing = {
  file: 'testing.md',
  title: 'Testing',
  intro: `Helpers for the tests of an app, which work with any test runner. Import them from \`binder-list/testing\`. The guide is [testing](../advanced/testing.md).`,
  parts: [
    topic('listSettled', 'ListSettledOptions'),
    topic('pagerSnapshot', 'PagerScript', 'PagerSnapshotOptions'),
    topic('stepSource', 'SourceStepper'),
  ],
};

const frameworks = {
  file: 'frameworks.md',
  title: 'Framework adapters',
  intro: `What \`binder-list/react\`, \`/vue\`, \`/svelte\` and \`/angular\` export. Every [property of the element](element.md#properties) that can be assigned is a prop or an input, so this page lists only what the adapters add. The guide is the [overview of the frameworks](../frameworks/overview.md).

Each adapter has a second entry point, such as \`binder-list/react/core\`, which exports the same names and is built on \`BinderListCore\`. In the signatures, \`Env\` is the type of \`environment\`, \`Field\` is the value of \`typeField\`, and \`Keys\` is the type of \`selectedKeys\`.`,
  parts: [
    sharedPropsSection,
    ...['React', 'Vue', 'Svelte', 'Angular'].map(adapterSection),
    section('Inferred types', '', ['frameworks/common/inference#ListTypes']),
  ],
};

export const outline = [element, events, binders, extensions, contract, paging, testing, frameworks];
