import { interpolate, parseInterpolation } from './interpolation.js';

/**
 * An element with state that the user can change, such as an input. Unless it is reset, it carries that state to the
 * next item.
 */
interface Control {
  /** The control's index among the template's nodes, in document order. */
  readonly position: number;
  /**
   * True if the control's state comes from the item, so it is reset in every bind. Others are reset only when the key
   * changes.
   */
  readonly isBound: boolean;
  /** For a field that is typed in, the text that an item gives it. */
  readonly textFor?: (model: unknown) => string;
  /**
   * Runs before a bind writes its values. The returned function runs afterwards, and resets the control to its markup.
   */
  prepareReset(node: Node): () => void;
}

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Returns the control for a template's node, if it is one. Call it before the node's bindings are removed. */
export function controlAt(node: Node, position: number): Control | undefined {
  const source = node as Element;
  const binds = (name: string, element = source): boolean => !!element.getAttribute(name)?.includes('{{');
  switch (source.localName) {
    case 'input':
      if (isCheckable(source)) return { position, isBound: binds('checked'), prepareReset: prepareFieldReset };
      return textField(position, source.getAttribute('value') ?? '');
    case 'textarea':
      return textField(position, source.textContent);
    case 'select': {
      const isBound = binds('value') || [...source.querySelectorAll('option')].some((each) => binds('selected', each));
      return { position, isBound, prepareReset: (select: HTMLSelectElement) => () => resetSelect(select) };
    }
    case 'details': {
      const open = source.hasAttribute('open');
      const prepareReset = (details: Element) => (): void => void details.toggleAttribute('open', open);
      // A bound `open` needs no reset, because its writer sets the attribute in every bind.
      return binds('open') ? undefined : { position, isBound: false, prepareReset };
    }
    case 'audio':
    case 'video':
      return { position, isBound: true, prepareReset: prepareMediaReset };
  }
  const opensOnTop = source.matches?.('dialog:not([open]), [popover]');
  return opensOnTop
    ? { position, isBound: false, prepareReset: (overlay: HTMLDialogElement) => () => close(overlay) }
    : undefined;
}

function textField(position: number, markup: string): Control {
  const text = parseInterpolation(markup);
  const textFor = text && ((model: unknown): string => interpolate(text, model));
  return { position, isBound: !!text, textFor, prepareReset: prepareFieldReset };
}

/** What the user entered in a control stands unless the item has given the control other markup since. */
export function onlyIfRewritten(control: Element, reset: () => void): () => void {
  const before = control.outerHTML;
  return () => control.outerHTML === before || reset();
}

/**
 * Typed text stands unless the item's text for the field changes. The app may have written the typed text to the
 * earlier item without a bind, so that item's text, `was`, is compared too.
 */
export function onlyIfTextChanges(field: Field, was: string, reset: () => void): () => void {
  const before = field.defaultValue;
  return () => (field.defaultValue === before && before === was) || reset();
}

function close(overlay: HTMLDialogElement): void {
  if (overlay.popover) overlay.hidePopover();
  // The return value is cleared, or a `close` listener would apply the previous item's answer to the new item.
  if (overlay.open) overlay.close('');
}

/** A media element reloads when its `src` changes, but not when `src` is removed or a `<source>` changes. */
function prepareMediaReset(media: HTMLMediaElement): () => void {
  const sources = (): string => [!media.src, ...[...media.querySelectorAll('source')].map(({ src }) => src)].join();
  const before = sources();
  return () => {
    // Setting `srcObject` reloads the media. `load()` would too, but in Chromium it overrides `preload="none"`.
    if (sources() !== before) media.srcObject = null;
  };
}

function isCheckable(element: Element): element is HTMLInputElement {
  return element.matches('[type=checkbox], [type=radio]');
}

function prepareFieldReset(field: Field): () => void {
  const before = field.defaultValue;
  return () => {
    if (isCheckable(field)) return void (field.checked = field.defaultChecked);
    const value = field.type === 'file' ? '' : field.defaultValue;
    // A change to another part of the item must not wipe what the user is typing.
    const isBeingEdited = value === before && (field.getRootNode() as Document).activeElement === field;
    if (!isBeingEdited && field.value !== value) field.value = value;
  };
}

/** HTML gives a `<select>` no `value` attribute, but a template may, since that is the natural way to bind one. */
function resetSelect(select: HTMLSelectElement): void {
  const value = select.getAttribute('value');
  if (value !== null) return void (select.value = value);
  for (const option of select.options) option.selected = option.defaultSelected;
  if (select.selectedIndex < 0 && !select.multiple) select.selectedIndex = 0;
}
