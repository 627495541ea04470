import { createElement } from 'react';
import { renderToString } from 'react-dom/server.js';

const { BinderList } = await import(process.argv[2]);
renderToString(createElement(BinderList));
