// Gives every page its icon, its bar and the credit for its data. This is a classic script and not a module, because
// it has to run before the body is parsed: then nothing appears late or moves.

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

const CREDITS = {
  places: `Places adapted from <a href="https://www.geonames.org/">GeoNames</a>
    (<a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>)`,
  emoji: 'Emoji names from <a href="https://github.com/missive/emoji-mart">Emoji Mart</a> (MIT)',
};

/** `<demo-credit for="places">` names the source and the licence of a data set. */
class DemoCredit extends HTMLElement {
  connectedCallback() {
    this.innerHTML = `${CREDITS[this.getAttribute('for')]} · <a href="data/licences.txt">Licences</a>`;
  }
}

function addBar() {
  // Some hosts drop ".html" from the address.
  const thisPage = `${location.pathname.split('/').at(-1).replace('.html', '') || 'index'}.html`;
  const link = ([page, name]) => `<a href="${page}" ${page === thisPage ? 'aria-current="page"' : ''}>${name}</a>`;
  document.body.insertAdjacentHTML(
    'afterbegin',
    `<header class="site-bar">
      <img src="icon.svg" alt="" />
      <b>binder-list</b>
      <nav id="demos" popover aria-label="Demos">${Object.entries(PAGES).map(link).join('')}</nav>
      <button id="show-source" class="button">Source</button>
      <button class="button" popovertarget="demos">Demos</button>
    </header>`,
  );
  document.querySelector('#show-source').addEventListener('click', async () => {
    const { showSource } = await import('./shell/source-viewer.js');
    showSource(thisPage);
  });
}

document.head.insertAdjacentHTML('beforeend', '<link rel="icon" href="icon.svg" />');
customElements.define('demo-credit', DemoCredit);
// DOMContentLoaded would wait until the page's modules have been fetched.
document.addEventListener('readystatechange', addBar, { once: true });
