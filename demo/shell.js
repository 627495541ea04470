// Adds the bar that every demo page has: links to the other pages, and a button that shows the page's own source.
import { element } from './shell/element.js';
import { showSource } from './shell/source-viewer.js';

const PAGES = {
  'index.html': 'Cities',
  'templates.html': 'Templates',
  'emoji.html': 'Emoji',
  'chat.html': 'Chat',
  'carousels.html': 'Carousels',
  'masonry.html': 'Masonry',
  'inbox.html': 'Inbox',
  'paging.html': 'Paging',
  'table.html': 'Table',
  'tree.html': 'Tree',
  'board.html': 'Board',
  'picker.html': 'Picker',
};

const thisPage = location.pathname.split('/').at(-1) || 'index.html';
const links = Object.entries(PAGES).map(([href, name]) => element('a', { href }, name));
const navigation = element('nav', { 'aria-label': 'Demos' }, ...links);
const sourceButton = element('button', { class: 'button' }, 'Source');
sourceButton.addEventListener('click', () => showSource(thisPage));

const logo = element('img', { src: 'icon.svg', alt: '' });
const name = element('b', {}, 'binder-list');
document.body.prepend(element('header', { class: 'site-bar' }, logo, name, navigation, sourceButton));

const currentLink = links.find((link) => link.getAttribute('href') === thisPage);
if (currentLink) {
  currentLink.setAttribute('aria-current', 'page');
  // On a phone the links scroll sideways.
  navigation.scrollLeft = currentLink.offsetLeft - (navigation.clientWidth - currentLink.offsetWidth) / 2;
}
