import { computed, effect, untracked, type Injector } from '@angular/core';
import type { ReadWatcher } from '../../extensions/common/watched-reads.js';

/** An `effect` would run the work later, so a `computed` runs it, and the effect waits for that to be out of date. */
export function signalWatcher(injector: Injector): ReadWatcher {
  return (work, onChange) =>
    untracked(() => {
      let hasRun = false;
      const isOutdated = computed(() => hasRun || (work(), false));
      isOutdated();
      hasRun = true;
      const watching = effect(() => isOutdated() && untracked(onChange), { injector });
      return () => watching.destroy();
    });
}
