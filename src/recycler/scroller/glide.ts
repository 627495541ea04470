import { clamp } from '../../contract/clamp.js';
import type { Run } from '../policy/cause.js';
import type { Scene } from '../policy/scene.js';
import type { ScrollActivity } from './scroll-activity.js';

interface Parts {
  readonly host: Element;
  readonly scene: Scene;
  readonly activity: Pick<ScrollActivity, 'awaitsRest' | 'restSoon'>;
  readonly run: Run;
}

interface Journey {
  /** False once the scroll has been interrupted. */
  isCurrent(): boolean;
  /** How many px are left. */
  distance(): number;
  /** The time is up, and the pass that follows is to go to the exact place. */
  end(): void;
}

/** A smooth scroll takes from the first of these to the second, in ms, depending on the distance. */
const MIN_DURATION = 200;
const MAX_DURATION = 600;

/** Scrolls smoothly. It covers a share of the remaining distance in each frame, since that is an estimate until the end. */
export function glide({ host, scene, activity, run }: Parts, journey: Journey): void {
  const view = host.ownerDocument.defaultView!;
  let began: number | undefined;
  let duration: number | undefined;
  let covered = 0;
  const step = (now: number): void => {
    if (!journey.isCurrent()) return;
    const canMove = !scene.viewport.isHidden && scene.strip.cells.length > 0;
    const distance = canMove ? journey.distance() : 0;
    duration ??= clamp(Math.abs(distance) / 2, MIN_DURATION, MAX_DURATION);
    const time = (now - (began ??= now - 16)) / duration;
    if (!canMove || time >= 1) {
      journey.end();
      return run({ kind: 'update' });
    }
    const eased = (1 - Math.cos(Math.PI * time)) / 2;
    view.requestAnimationFrame(step);
    // The tap that asked for this scroll would otherwise come to rest half way, and snap a list of pages back.
    if (activity.awaitsRest) activity.restSoon();
    run({ kind: 'move', distance: Math.round((distance * (eased - covered)) / (1 - covered)) });
    covered = eased;
  };
  view.requestAnimationFrame(step);
}
