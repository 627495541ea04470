import { html } from 'lit';
import {
  bindList,
  BinderRegistry,
  composeBinders,
  elementBinder,
  litBinder,
  nestedBinder,
  stickyRows,
  templateBinder,
  type Binder,
  type BinderList,
  type BinderOptions,
  type Extension,
  type Row,
} from '../../src/index.js';

declare class User {
  id: number;
  name: string;
}
declare class Admin extends User {
  powers: string[];
}
declare class Photo {
  url: string;
}
interface Follows {
  follow(user: User): void;
}
interface Themed {
  theme: string;
}

declare const list: BinderList<User>;
declare const template: HTMLTemplateElement;
declare const follows: Follows;
declare const userBinder: Binder<User, HTMLElement, Follows>;
declare const adminBinder: Binder<Admin>;
declare const photoBinder: Binder<Photo, HTMLImageElement, Themed>;
const registry = new BinderRegistry();
const create = () => document.createElement('div');

// Models
registry.register(User, userBinder).register(Admin, userBinder).register('photo', photoBinder);
registry.register(User, templateBinder(template)).register(User, elementBinder('user-card'));
registry.register(User, (user) => (user.name ? userBinder : undefined));
registry.register(
  String,
  litBinder((text) => text.toUpperCase()),
);
// @ts-expect-error: a photo is not a user
registry.register(Photo, userBinder);
// @ts-expect-error: not every user is an admin
registry.register(User, adminBinder);
// @ts-expect-error: a number is not a string
registry.register(Number, elementBinder<string>('text-row'));
// @ts-expect-error: the selector chooses a binder for another model
registry.register(User, () => photoBinder);
// @ts-expect-error: a user has no url
litBinder<User>((user) => html`${user.url}`);
// @ts-expect-error: previous is a user too, and may be missing
litBinder<User>((_user, row) => row.previous.name);
// @ts-expect-error: a row is read-only
litBinder<User>((_user, row) => (row.index = 0));

// Hosts
type Parts = { name: Element };
const withParts: Binder<User, Parts> = {
  create,
  host: (view) => ({ name: view }),
  bind: (user, { name }) => (name.textContent = user.name),
};
// @ts-expect-error: host() gives other parts than the binder declares
const wrongHost: Binder<User, Parts> = { ...withParts, host: (view) => ({ title: view }) };
// @ts-expect-error: bind() wants more than host() gives
const wrongBind: Binder<User, Parts> = { ...withParts, bind(_user: User, _host: Parts & { icon: Element }) {} };
// @ts-expect-error: unbind() wants another host
const wrongUnbind: Binder<User, Parts> = { ...withParts, unbind(_host: HTMLInputElement) {} };
// @ts-expect-error: a view is an element
const wrongView: Binder<User> = { create: () => 'text', bind() {} };
registry.register(User, withParts).register(User, { create, bind: (user, view) => (view.title = user.name) });
registry.register(User, { create, host: (view) => ({ name: view }), bind: (_user, host) => host.name.id });
// @ts-expect-error: the host of a binder written in place is inferred, and has no title
registry.register(User, { create, host: (view) => ({ name: view }), bind: (_user, host) => host.title });
// @ts-expect-error: without host(), the host is the view
bindList().binder(User, { create, bind: (_user, host) => host.name });

// Environments
const both = bindList().binder(User, userBinder).binder(Photo, photoBinder);
const same: BinderList<User> = both.environment({ ...follows, theme: 'dark' }).into(list);
bindList().environment(follows).items([]).binder(User, userBinder).binder(Admin, adminBinder).into(list);
bindList().binder(Admin, adminBinder).into(list);
// @ts-expect-error: there is no environment
both.into(list);
// @ts-expect-error: the environment has no theme
both.environment(follows).into(list);
// @ts-expect-error: the theme is of the wrong type
both.environment({ ...follows, theme: 1 }).into(list);
// @ts-expect-error: the model is checked here too
bindList().binder(Photo, userBinder);
const selected = bindList().binder(User, (_user, { theme }: Themed) => (theme ? elementBinder('a-b') : undefined));
selected.environment({ theme: 'dark' }).into(list);
// @ts-expect-error: what a selector needs counts
selected.environment(follows).into(list);
// @ts-expect-error: the environment has no such member
litBinder((_user: User, row: Row<User, Themed>) => row.environment.follow);

// Composed and nested binders need what all their parts need.
const composed = composeBinders(
  userBinder,
  litBinder<Admin, Themed>((admin) => admin.powers),
);
const admins = bindList().binder(Admin, composed);
admins.environment({ ...follows, theme: '' }).into(list);
// @ts-expect-error: one part needs a theme
admins.environment(follows).into(list);
// @ts-expect-error: one part needs an admin
registry.register(User, composed);
// @ts-expect-error: the inner items come from an admin
registry.register(User, nestedBinder({ items: (admin: Admin) => admin.powers, binders: registry }));

// Events
list.addEventListener('item-click', ({ detail }) => detail.item.name.length + detail.index);
list.addEventListener('item-action', ({ detail }) => detail.action.length + detail.item.id);
list.addEventListener('range-change', ({ detail }) => detail.last - detail.first);
list.addEventListener('items-change', ({ detail }) => detail.previous[0].name);
list.addEventListener('keydown', (event) => event.key);
document.createElement('binder-list').addEventListener('binder-error', ({ detail }) => detail.error.message);
// @ts-expect-error: the items are users
list.addEventListener('item-long-press', ({ detail }) => detail.item.url);
// @ts-expect-error: a range has no item
list.addEventListener('range-change', ({ detail }) => detail.item);
// @ts-expect-error: an error may be about no item
list.addEventListener('binder-error', ({ detail }) => detail.item.name);
// @ts-expect-error: the items are users
list.items = [new Photo()];
// @ts-expect-error: there is no such alignment
list.scrollToIndex(0, { align: 'top' });
list.addEventListener('item-action', ({ detail }) => detail.source?.localName);
list.addEventListener('gesture-start', ({ detail }) => detail.gesture === 'move' && detail.item.name);
list.addEventListener('gesture-end', ({ detail }) => detail.completed && detail.index);
list.addEventListener('filter-change', ({ detail }) => (list.refreshing = detail.busy));
list.addEventListener('animations-end', (event) => event.detail satisfies null);
// @ts-expect-error: a gesture that starts is not yet completed
list.addEventListener('gesture-start', ({ detail }) => detail.completed);
// @ts-expect-error: an action may have no source
list.addEventListener('item-action', ({ detail }) => detail.source.localName);

// Properties and methods
list.clickAction = 'follow';
list.gestures = { longPressDelay: 1, moveThreshold: 1, swipeThreshold: 1, swipeVelocity: 1, autoScrollSpeed: 1 };
list.selectAll();
list.clearSelection();
list.refresh(1, { likes: 2 });
list.insertItems(0, [new User()], { animate: false });
list.removeItems(0, 1, { animate: false });
list.moveItem(0, 1, { animate: false });
list.replaceItem(0, new User(), { animate: false });
// @ts-expect-error: there is no such setting
list.gestures = { longPress: 1 };
// @ts-expect-error: the options are an object
list.moveItem(0, 1, false);
// @ts-expect-error: a payload can be anything, so it has to be narrowed
litBinder<User>((_user, row) => row.payload.likes);

// show and hide
const shows: Binder<User, Parts, Themed> = { ...withParts, show: ({ name }, row) => (name.id = row.environment.theme) };
litBinder<User, Follows>(String, { hide: (view, row) => view.title + row.previous?.name + row.environment.follow });
elementBinder('user-card', 'user', { show: (view) => view.focus() });
templateBinder(template, { show: (view) => view.focus() });
declare const sharedOptions: BinderOptions;
const withOptions: Binder<User, Parts> = { ...sharedOptions, ...withParts };
// @ts-expect-error: hide() wants another host
const wrongHide: Binder<User, Parts> = { ...withParts, hide(_host: HTMLInputElement) {} };
// @ts-expect-error: the view is no video, as far as the compiler knows
templateBinder(template, { show: (view) => view.play() });

// The builder's listeners and extensions
declare const photoExtension: Extension<Photo>;
const users = bindList().items([new User()]).binder(User, userBinder).environment(follows);
users.on('item-swipe', ({ detail }) => detail.item.name).on('keydown', (event) => event.key);
users
  .use(stickyRows())
  .use(stickyRows)
  .use({ rowBound: (row) => row.item.name })
  .into(list);
bindList()
  .items([])
  .on('item-click', ({ detail }) => detail.item.name);
bindList()
  .on('item-click', ({ detail }) => detail.item.name)
  .use(photoExtension);
// @ts-expect-error: the items are users
users.on('item-click', ({ detail }) => detail.item.url);
// @ts-expect-error: there is no such event
users.on('item-clik', () => undefined);
// @ts-expect-error: the extension is for photos
users.use(photoExtension);
// @ts-expect-error: the binder's needs still count
bindList().binder(User, userBinder).on('item-click', String).use(stickyRows).into(list);
