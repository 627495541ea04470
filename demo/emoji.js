import '../dist/binder-list.min.js';
import { element } from './element.js';

const grid = document.querySelector('#grid');
const search = document.querySelector('#search');

const groups = (await (await fetch('data/emoji.json')).json()).map(({ id, name, emoji }) => ({
  type: 'group',
  id,
  name,
  members: emoji.map((entry) => ({ type: 'emoji', id: entry.emoji, ...entry })),
}));

grid.items = groups.flatMap((group) => [group, ...group.members]);
document.querySelector('#notice').textContent = 'No emoji matches.';
grid.environment = {
  pick({ emoji, name }) {
    document.querySelector('#picked').value = `${emoji} ${name}`;
  },
};

search.addEventListener('input', () => {
  const query = search.value.trim().toLowerCase();
  const hasQuery = (word) => word.toLowerCase().includes(query);
  const matches = (item) => item.members?.some(matches) ?? [item.name, ...item.keywords].some(hasQuery);
  grid.filter = query ? matches : undefined;
  if (grid.range.first > 0) grid.scrollToIndex(0);
});

for (const { id, name, members } of groups) {
  const button = element('button', { class: 'cell', title: name, 'aria-label': name }, members[0].emoji);
  button.addEventListener('click', () => grid.scrollToKey(id, { behavior: 'smooth' }));
  document.querySelector('#groups').append(button);
}
