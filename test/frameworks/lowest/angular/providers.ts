import { provideExperimentalZonelessChangeDetection } from '@angular/core';

// Angular 19 needs zone.js unless it is told otherwise.
export const providers = [provideExperimentalZonelessChangeDetection()];
