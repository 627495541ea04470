// The pieces of Markdown that the pages are made of.

/** The fragment that GitHub gives a heading. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

export const code = (text) => (text ? `\`${text}\`` : '');

/** Code in which some words are links. Backticks cannot hold a link, so this takes HTML. */
export function linkedCode(text, hrefs) {
  if (hrefs.size === 0) return code(text);
  const escaped = text.replace(/[<[\]*]/g, '\\$&');
  return `<code>${escaped.replace(/\w+/g, (word) => (hrefs.has(word) ? `[${word}](${hrefs.get(word)})` : word))}</code>`;
}

/** A table of objects, whose keys are the headings. A column with nothing in it is left out, and so is an empty table. */
export function table(rows) {
  if (rows.length === 0) return '';
  const headings = Object.keys(rows[0]).filter((heading) => rows.some((row) => row[heading]));
  const cell = (text) => (text || '').replace(/\n+/g, ' ').replaceAll('|', '\\|');
  const lines = [headings, headings.map(() => '---'), ...rows.map((row) => headings.map((name) => cell(row[name])))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
