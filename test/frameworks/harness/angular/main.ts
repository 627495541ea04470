import { provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Harness } from './harness';
import { providers } from './providers';

async function start() {
  const withZone = location.search === '?zone';
  if (withZone) await import('./zone');
  await bootstrapApplication(Harness, { providers: withZone ? [provideZoneChangeDetection()] : providers });
}

void start();
