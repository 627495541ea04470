// The data that the lists show.

const WORDS = 'amber birch cedar delta ember fjord grove harbor inlet juniper kelp larch meadow'.split(' ');

export const wordAt = (at) => WORDS[at % WORDS.length];

function random(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A feed with three row types and varying heights. */
export function makeFeed(count, firstId = 0) {
  const next = random(firstId + 7);
  const line = () => Array.from({ length: 7 }, () => wordAt(Math.floor(next() * WORDS.length))).join(' ');
  const texts = Array.from({ length: 500 }, (_, i) => Array.from({ length: 1 + (i % 5) }, line).join('\n'));
  return Array.from({ length: count }, (_, i) => {
    const id = firstId + i;
    const pick = Math.floor(next() * texts.length);
    const type = i % 25 === 0 ? 'header' : next() < 0.2 ? 'card' : 'post';
    return { id, type, name: wordAt(pick), text: texts[pick], lines: 1 + (pick % 5) };
  });
}

/** A feed row's height at the default width. Only the floor is told this. */
export const heightOf = (item) => (item.type === 'header' ? 32 : item.type === 'card' ? 96 : 56 + 20 * item.lines);

export const makeMessage = (id) => ({ id, type: 'message', name: wordAt(id), text: id % 20 ? 'Yes' : 'Yes,\nand no' });

/** Gives the nodes in the order of an open tree. Each has up to ten children, and all the levels have such nodes. */
function makeNodes(count) {
  const nodes = [];
  function addLevel(size, depth) {
    const level = [];
    const share = Math.ceil(size / 10);
    for (let left = size; left > 0; left -= share) {
      const node = { id: nodes.length, type: 'node', name: wordAt(nodes.length), depth, children: undefined };
      level.push(node);
      nodes.push(node);
      if (Math.min(share, left) > 1) node.children = addLevel(Math.min(share, left) - 1, depth + 1);
    }
    return level;
  }
  addLevel(count, 0);
  return nodes;
}

/** Resolves to the address of a JPEG at twice the size of a grid's cell. */
async function makePicture(_, at) {
  const canvas = new OffscreenCanvas(300, 240);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const next = random(at);
  for (let patch = 0; patch < 40; patch++) {
    context.fillStyle = `hsl(${next() * 360} 60% 60%)`;
    context.fillRect(next() * 400 - 100, next() * 340 - 100, 100, 100);
  }
  return URL.createObjectURL(await canvas.convertToBlob({ type: 'image/jpeg' }));
}

const numbered = (count, make) => Array.from({ length: count }, (_, id) => make(id));

/** Each makes `count` items for one kind of list. */
export const kinds = {
  feed: makeFeed,
  table: (count) => numbered(count, (id) => ({ id, type: 'record', name: wordAt(id) })),
  tree: makeNodes,
  chat: (count) => numbered(count, makeMessage),
  async pictures(count) {
    const sources = await Promise.all(Array.from({ length: 100 }, makePicture));
    return numbered(count, (id) => ({ id, type: 'picture', source: sources[id % sources.length] }));
  },
};
