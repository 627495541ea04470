import { Component, CSP_NONCE } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, RouterOutlet, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class App {}

const routes = [
  { path: '', loadComponent: () => import('./feed-page') },
  { path: 'core', loadComponent: () => import('./core-page') },
  { path: 'post/:id', loadComponent: () => import('./post-page') },
];

export const providers = [
  { provide: CSP_NONCE, useValue: 'abc123' },
  provideClientHydration(withEventReplay()),
  provideRouter(routes, withComponentInputBinding(), withInMemoryScrolling()),
];
