import { BinderList } from 'binder-list/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

console.log(renderToString(createElement(BinderList, { id: 'list', items: [{ id: 1 }] }, () => 'Row')));
