/** An element that users change, after which it ignores its markup and would carry its state to the next item. */
interface Control {
  /** Among the template's nodes, in document order. */
  readonly position: number;
  /** Its state comes from the item, and so follows every bind. Any other is reset only for another item. */
  readonly isBound: boolean;
  /** Runs before a bind's writes. Its result runs after them, and makes the control show what its markup says. */
  prepareReset(node: Node): () => void;
}

type Field = HTMLInputElement | HTMLTextAreaElement;

/** The control that a template's node is, if any. The node must still have its bindings. */
export function controlAt(node: Node, position: number): Control | undefined {
  const source = node as Element;
  const binds = (name: string, element = source): boolean => !!element.getAttribute(name)?.includes('{{');
  switch (source.localName) {
    case 'input':
      return { position, isBound: binds(isCheckable(source) ? 'checked' : 'value'), prepareReset: prepareFieldReset };
    case 'textarea':
      return { position, isBound: source.textContent.includes('{{'), prepareReset: prepareFieldReset };
    case 'select': {
      const isBound = binds('value') || [...source.querySelectorAll('option')].some((each) => binds('selected', each));
      return { position, isBound, prepareReset: (select: HTMLSelectElement) => () => resetSelect(select) };
    }
    case 'details': {
      const open = source.hasAttribute('open');
      const prepareReset = (details: Element) => (): void => void details.toggleAttribute('open', open);
      // A bound `open` is an attribute like any other, which its writer sets.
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

function close(overlay: HTMLDialogElement): void {
  if (overlay.popover) overlay.hidePopover();
  // With an earlier answer left in it, a `close` listener would apply that to the new item.
  if (overlay.open) overlay.close('');
}

/** A player notices a new `src` of its own, but neither the loss of it nor a change in a `<source>`. */
function prepareMediaReset(media: HTMLMediaElement): () => void {
  const sources = (): string => [!media.src, ...[...media.querySelectorAll('source')].map(({ src }) => src)].join();
  const before = sources();
  return () => {
    // This starts over as `load()` does, which in Chromium would also override `preload="none"`.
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
