import '../dist/binder-list.min.js';
import { fetchNewMail, oldMail } from './inbox-mail.js';
import { exact } from './text.js';

const inbox = document.querySelector('#inbox');
const snackbar = document.querySelector('#snackbar');
const archiveButton = document.querySelector('#archive');

/** The latest removal: each mail with the index that it had, in order. */
let removed = [];
/** The mails that the current gesture has swiped away. */
const swiped = [];

inbox.items = oldMail(10_000);
inbox.environment = {
  star(mail) {
    mail.starred = !mail.starred;
    inbox.refresh(mail.id);
  },
};

function showCount() {
  const { selectedKeys, items } = inbox;
  const [count, noun] = selectedKeys.size ? [selectedKeys.size, 'selected'] : [items.length, 'in all'];
  document.querySelector('#count').value = `${exact(count)} ${noun}`;
  archiveButton.disabled = !selectedKeys.size;
}

function offerUndo(outcome, entries) {
  removed = entries;
  document.querySelector('#outcome').textContent = outcome;
  snackbar.hidden = false;
}

function undo() {
  if (!removed.length) return;
  const items = [...inbox.items];
  for (const { item, index } of removed) items.splice(index, 0, item);
  inbox.items = items;
  inbox.focus({ preventScroll: true });
  inbox.scrollToKey(removed[0].item.id, { align: 'nearest' });
  removed = [];
  snackbar.hidden = true;
}

function archiveSelected() {
  const { selectedKeys, items } = inbox;
  const entries = items.map((item, index) => ({ item, index })).filter(({ item }) => selectedKeys.has(item.id));
  inbox.items = items.filter(({ id }) => !selectedKeys.has(id));
  inbox.selectedKeys = [];
  inbox.focus({ preventScroll: true });
  offerUndo(`Archived ${exact(entries.length)}`, entries);
}

async function getMail() {
  const mail = await fetchNewMail();
  inbox.insertItems(0, mail);
  for (const entry of removed) entry.index += mail.length;
}

// Delete swipes all the selected mails in one gesture, from the last to the first.
inbox.addEventListener('item-swipe', ({ detail: { item, index, direction } }) =>
  swiped.push({ item, index, direction }),
);
inbox.addEventListener('gesture-end', () => {
  if (!swiped.length) return;
  const entries = swiped.splice(0).reverse();
  const [{ item, direction }] = entries;
  const what = entries.length > 1 ? exact(entries.length) : `“${item.subject}”`;
  offerUndo(`${direction === 'end' ? 'Archived' : 'Deleted'} ${what}`, entries);
});
inbox.addEventListener('refresh-request', ({ detail }) => detail.waitUntil(getMail()));
inbox.addEventListener('selection-change', showCount);
inbox.addEventListener('items-change', showCount);

archiveButton.addEventListener('click', archiveSelected);
document.querySelector('#refresh').addEventListener('click', getMail);
document.querySelector('#checkboxes').addEventListener('change', ({ target }) => (inbox.checkboxes = target.checked));
document.querySelector('#undo').addEventListener('click', undo);
document.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => key === 'z' && (ctrlKey || metaKey) && undo());
