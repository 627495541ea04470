/** The text that a screen reader finds in a node, through shadow roots and slots. Matches of `skipped` are left out. */
export function spokenText(node: Node, skipped = ''): string {
  return textIn(node, `[aria-hidden=true], style, script${skipped && `, ${skipped}`}`)
    .replace(/\s+/g, ' ')
    .trim();
}

function textIn(node: Node, skipped: string): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
  const element = node as Element;
  const { display, visibility } = getComputedStyle(element);
  if (display === 'none' || visibility === 'hidden' || element.matches(skipped)) return '';
  const name = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  const children =
    element.localName === 'slot'
      ? (element as HTMLSlotElement).assignedNodes({ flatten: true })
      : [...(element.shadowRoot ?? element).childNodes];
  const text = name ?? children.map((child) => textIn(child, skipped)).join('');
  return display === 'inline' && name === null && element.localName !== 'br' ? text : ` ${text} `;
}
