import { provideBrowserGlobalErrorListeners } from '@angular/core';

export const providers = [provideBrowserGlobalErrorListeners()];
