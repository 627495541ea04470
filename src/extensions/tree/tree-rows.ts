import type { ListContext, ListRow } from '../../contract/list-context.js';
import { announceSoon } from '../accessibility/announce.js';
import { isOrcaPlatform } from '../accessibility/is-orca-platform.js';
import { fillIn } from '../common/interaction-messages.js';
import { setAttribute } from '../common/set-attribute.js';
import type { Messages } from '../common/messages.js';
import { pagingMessages } from '../paging/paging-messages.js';
import type { ChildStore } from './child-store.js';
import { Outline } from './outline.js';

const DEPTH = '--binder-list-depth';

const english = { expanded: 'Expanded.', collapsed: 'Collapsed.' };

const LOAD_MESSAGES = { loading: 'loading', error: 'loadFailed' } as const;

/** The notice is in the page's own tree, so that the page's CSS can restyle it. These rules yield to any other. */
export const NOTICE_STYLES = `
  :where(binder-item > [data-load-state]) {
    padding: 0.25em 0.75em;
    padding-inline-start: calc(2em + var(${DEPTH}) * 1.25em);
  }
  :where(binder-item > [data-load-state] > button) {
    font: inherit;
  }
`;

export interface NodeState {
  /** Absent for a leaf. */
  readonly isOpen?: boolean;
  /** Present while the node is open, and its children have not arrived. */
  readonly loadState?: 'loading' | 'error';
}

/** Marks each row with its depth and its state, and shows in it that its children are loading or have failed. */
export class TreeRows<Item> {
  /** The outline that the rows show. */
  outline = new Outline<Item>();
  readonly #list: ListContext<Item>;
  readonly #notices = new Map<ListRow<Item>, HTMLElement>();

  constructor(
    list: ListContext<Item>,
    private readonly store: Pick<ChildStore<Item>, 'isParent'>,
  ) {
    this.#list = list;
  }

  stateOf({ item, key }: ListRow<Item>): NodeState {
    const branch = this.outline.nodes.branches.get(key);
    if (!branch) return item != null && this.store.isParent(item) ? { isOpen: false } : {};
    const { isOpen, hasRows, status } = branch;
    if (status === 'loaded') return hasRows ? { isOpen } : {};
    if (!isOpen || (status === 'loading' && hasRows)) return { isOpen };
    return { isOpen, loadState: status === 'failed' ? 'error' : status };
  }

  label(row: ListRow<Item>): void {
    const { element } = row;
    const family = this.outline.familyAt(row.index);
    if (!family) return this.unlabel(row);
    const { isOpen, loadState } = this.stateOf(row);
    const depth = String(family.depth);
    if (element.style.getPropertyValue(DEPTH) !== depth) element.style.setProperty(DEPTH, depth);
    setAttribute(element, 'aria-level', family.depth + 1);
    if (isOpen !== undefined && element.getAttribute('aria-expanded') === String(!isOpen)) this.#tellOrca(row, isOpen);
    setAttribute(element, 'aria-expanded', isOpen?.toString());
    setAttribute(element, 'aria-busy', loadState === 'loading' && 'true');
    if (loadState === this.#notices.get(row)?.dataset.loadState) return;
    this.#showNotice(row, loadState);
    if (element.matches(':focus-within')) announceSoon(this.#list.host, () => this.#newsOf(row, loadState));
  }

  unlabel(row: ListRow<Item>): void {
    row.element.style.removeProperty(DEPTH);
    for (const name of ['aria-level', 'aria-expanded', 'aria-busy']) row.element.removeAttribute(name);
    this.#showNotice(row, undefined);
  }

  /**
   * Orca loses track of the focused node when any other row leaves the tree, and then misses that the node has opened
   * or closed. It is the reader on desktop Linux, so no other platform gets this announcement.
   */
  #tellOrca({ element }: ListRow<Item>, isOpen: boolean): void {
    if (!isOrcaPlatform() || !element.matches(':focus')) return;
    const holds = (): boolean => element.matches(`:focus[aria-expanded=${isOpen}]`);
    announceSoon(this.#list.host, () => holds() && this.#message(isOpen ? 'expanded' : 'collapsed'));
  }

  #showNotice(row: ListRow<Item>, loadState: NodeState['loadState']): void {
    this.#notices.get(row)?.remove();
    this.#notices.delete(row);
    if (!loadState) return;
    const notice = row.element.appendChild(document.createElement('div'));
    this.#notices.set(row, notice);
    notice.dataset.loadState = loadState;
    notice.append(this.#message(LOAD_MESSAGES[loadState]));
    if (loadState !== 'error') return;
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    button.append(this.#message('retry'));
    notice.append(' ', button);
  }

  /** Nothing is said of a state that has passed already. */
  #newsOf(row: ListRow<Item>, loadState: NodeState['loadState']): string | false {
    const state = this.#list.rowAt(row.index) === row ? this.stateOf(row) : { isOpen: false };
    if (state.isOpen === false || state.loadState !== loadState) return false;
    if (loadState) return this.#message(LOAD_MESSAGES[loadState]);
    const count = state.isOpen ? this.outline.familyAt(row.index + 1)!.size : 0;
    return fillIn(this.#message('loaded'), { count });
  }

  #message(name: keyof (typeof english & typeof pagingMessages)): string {
    const { messages } = this.#list.host as { messages?: Partial<Messages> };
    return messages?.[name] ?? { ...english, ...pagingMessages }[name];
  }
}
