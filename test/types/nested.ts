import { BinderRegistry, nestedBinder, type Binder, type BinderList, type NestedOptions } from '../../src/index.js';
import { arraySource, Pager } from '../../src/paging/index.js';

interface Book {
  id: number;
  title: string;
}
declare class Shelf {
  books: Book[];
  pager: Pager<Book, number>;
}
declare const binders: BinderRegistry;

const own: Binder<Shelf, BinderList<Book>> = nestedBinder({ pager: (shelf: Shelf) => shelf.pager, binders });
binders.register(Shelf, own);

// The inner items' type comes from the pager.
nestedBinder({
  pager: (shelf: Shelf) => new Pager({ pageSize: 10, source: arraySource(shelf.books) }),
  binders,
  sticky: true,
  setUp: (list) => (list.textOf = (book) => book.title),
  // @ts-expect-error: a book has no author
  bind: (shelf, list) => shelf.books.length + list.items[0].author,
});
nestedBinder({
  pager: (shelf: Shelf) => shelf.pager.map((book) => book.title),
  binders,
  setUp: (list) => (list.textOf = (title) => title.toUpperCase()),
});

// `NestedOptions` can still be extended, and its `items` called.
interface ShelfOptions extends NestedOptions<Shelf, Book> {
  label: string;
}
declare const options: ShelfOptions;
options.items(new Shelf());
const listed: Binder<Shelf, BinderList<Book>> = nestedBinder(options);

// @ts-expect-error: it needs items or a pager
nestedBinder({ binders });
// @ts-expect-error: it takes only one of them
nestedBinder({ items: (shelf: Shelf) => shelf.books, pager: (shelf: Shelf) => shelf.pager, binders });
// @ts-expect-error: an array is no pager
nestedBinder({ pager: (shelf: Shelf) => shelf.books, binders });
// @ts-expect-error: the option is a function
nestedBinder({ pager: new Shelf().pager, binders });
// @ts-expect-error: the pager comes from a shelf
binders.register(Date, own);
