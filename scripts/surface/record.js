// The text form of the record, which in memory is a Map from a path to the Set of the names found there.

const HEADER = `# Every name that the docs of a release have shown. \`node scripts/surface.js\` checks the build against it.
# Each entry is a path into the package, and the names that are found there. In a path, (0) is a function's first
# parameter and () is its result. For a class, "value" has the static members and "type" has those of an instance.
# A type that many paths lead to is listed under the shortest.
`;

const WIDTH = 120;

export function parseRecord(text) {
  const lines = text.replace(/\r?\n +/g, ' ').split(/\r?\n/);
  const entries = lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split(': '));
  return new Map(entries.map(([path, names]) => [path, new Set(names.split(', '))]));
}

export function formatRecord(record) {
  const paths = [...record.keys()].sort();
  return `${HEADER}\n${paths.map((path) => formatEntry(path, [...record.get(path)].sort())).join('\n')}\n`;
}

function formatEntry(path, names) {
  const lines = [`${path}:`];
  for (const name of names) {
    if (`${lines.at(-1)} ${name},`.length > WIDTH) lines.push('   ');
    lines[lines.length - 1] += ` ${name},`;
  }
  return lines.join('\n').slice(0, -1);
}
