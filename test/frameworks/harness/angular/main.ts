import { provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Harness } from './harness';

async function start() {
  const withZone = location.search === '?zone';
  if (withZone) await import('./zone');
  await bootstrapApplication(Harness, { providers: withZone ? [provideZoneChangeDetection()] : [] });
}

void start();
