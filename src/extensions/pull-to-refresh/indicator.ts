import { css, type CSSResult } from '@lit/reactive-element';

export const indicatorStyles: CSSResult = css`
  /* This box takes no room, and keeps the indicator in view wherever the list is scrolled to. */
  #refresh-anchor {
    position: sticky;
    top: 0;
    z-index: 1;
  }
  :host([orientation='horizontal' i]) #refresh-anchor {
    top: auto;
    inset-inline-start: 0;
  }
  #refresh {
    position: absolute;
    inset: calc(var(--binder-list-pull-progress) * 3em - 2em) 0 auto;
    display: flex;
    width: fit-content;
    height: fit-content;
    margin: auto;
    padding: 0.5em;
    border: 1px solid #8884;
    border-radius: 2em;
    background: var(--binder-list-background, Canvas);
    box-shadow: 0 1px 6px #0004;
    opacity: var(--binder-list-pull-progress);
    pointer-events: none;
  }
  :host([orientation='horizontal' i]) #refresh {
    inset-block: 0;
    inset-inline: calc(var(--binder-list-pull-progress) * 3em - 2em) auto;
  }
  #refresh i {
    width: 1em;
    height: 1em;
    border: 0.18em solid var(--binder-list-accent, #2f6fde);
    border-radius: 50%;
    clip-path: polygon(0 0, 50% 0, 50% 50%, 100% 50%, 100% 100%, 0 100%);
    rotate: calc(var(--binder-list-pull-progress) * 270deg);
  }
  @media (prefers-reduced-motion: no-preference) {
    #refresh[part~='refreshing'] i {
      animation: refresh 0.8s linear infinite;
    }
  }
  @keyframes refresh {
    to {
      transform: rotate(1turn);
    }
  }
`;

type PullState = 'idle' | 'pulling' | 'refreshing' | 'failed';

/** The disc that follows a pull. It lies over the rows, so that nothing has to move or be measured. */
export class Indicator {
  state: PullState = 'idle';
  readonly anchor: HTMLElement;
  readonly #disc: HTMLElement;
  readonly #spinner = document.createElement('i');

  constructor(document: Document) {
    this.anchor = Object.assign(document.createElement('div'), { id: 'refresh-anchor', ariaHidden: 'true' });
    this.#disc = Object.assign(document.createElement('div'), { id: 'refresh', hidden: true });
    this.anchor.append(this.#disc);
  }

  /** At a `progress` of 1, a release starts a refresh. `text` replaces the spinner. */
  show(state: PullState, progress = 1, text?: string): void {
    const element = this.#disc;
    this.state = state;
    element.hidden = state === 'idle';
    element.setAttribute('part', `refresh-indicator ${state}`);
    element.style.setProperty('--binder-list-pull-progress', String(progress));
    // A spinner that is put in again would start its turn again.
    if (text !== undefined || !this.#spinner.parentNode) element.replaceChildren(text ?? this.#spinner);
  }
}
