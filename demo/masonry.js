import '../dist/binder-list.min.js';

const wall = document.querySelector('#wall');

const MOODS = ['Quiet', 'Late', 'Hazy', 'Northern', 'Windswept', 'First', 'Distant'];
const SCENES = ['dunes', 'hills', 'light', 'valley', 'ridge at the end of summer', 'morning'];

/** From 0 to 1, and always the same for one `seed`, so that a tile looks the same on every visit. */
const noise = (seed) => Math.abs(Math.sin(seed) * 43758.5453) % 1;
const pick = (words, seed) => words[Math.floor(noise(seed) * words.length)];

const landscape = (id) => ({
  id,
  title: `${pick(MOODS, id + 0.1)} ${pick(SCENES, id + 0.2)}`,
  hue: noise(id + 0.3) * 360,
  ratio: 0.65 + noise(id + 0.4),
  sun: 20 + noise(id + 0.5) * 60,
});

wall.items = Array.from({ length: 10_000 }, (_, index) => landscape(index + 1));

document.querySelector('#size').addEventListener('input', ({ target }) => (wall.minColumnSize = target.valueAsNumber));
