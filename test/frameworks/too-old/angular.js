import 'zone.js/node';
import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';

const { BinderListDirective } = await import(process.argv[2]);
const imports = [BinderListDirective];
const App = Component({ selector: 'app-root', standalone: true, imports, template: '<binder-list />' })(class {});
const bootstrap = (context) => bootstrapApplication(App, { providers: [provideServerRendering()] }, context);
await renderApplication(bootstrap, { document: '<app-root></app-root>' });
