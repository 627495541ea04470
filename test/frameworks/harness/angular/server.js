import '@angular/compiler';
import { Component, VERSION } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { BinderListDirective, BinderRowDirective } from 'binder-list/angular';

if (VERSION.major === '19') await import('zone.js/node');

const App = Component({
  selector: 'app-root',
  imports: [BinderListDirective, BinderRowDirective],
  template: '<binder-list id="list" [items]="[{ id: 1 }]"><ng-template binderRow>Row</ng-template></binder-list>',
})(class {});

const bootstrap = (context) => bootstrapApplication(App, { providers: [provideServerRendering()] }, context);
console.log(await renderApplication(bootstrap, { document: '<app-root></app-root>' }));
