import type { Side } from '../side.js';
import type { Edit } from './edit.js';

/** What edits may do to the server's list, which applies each of them at any time, or never. */
export interface Disturbance {
  /** The keys of the items that may be in another place on the server. */
  readonly placed: ReadonlySet<unknown>;
  /** The keys of the items that may be in another place, or gone. */
  readonly displaced: ReadonlySet<unknown>;
  /** Whether the items at one page boundary may slide towards each side's end of the list. */
  readonly slides: Readonly<Record<Side, boolean>>;
}

/** Others change the server's list too, so an edit this near to a boundary may lie on either side of it. */
const SAFETY_MARGIN = 10;

/** `boundary` is the position between two pages that `slides` is about. */
export function disturbanceBy(edits: readonly Edit[], boundary = 0): Disturbance {
  const shifting = edits.filter(({ kind }) => kind !== 'update');
  const margin = SAFETY_MARGIN + shifting.length;
  const isBefore = ({ span }: Edit): boolean => !span || span[0] < boundary + margin;
  const isAfter = ({ span }: Edit): boolean => !span || span[1] > boundary - margin;
  const some = (kind: Edit['kind'], test: (edit: Edit) => boolean): boolean =>
    shifting.some((edit) => edit.kind === kind && test(edit));
  // A move that stays on one side of the boundary leaves it where it is.
  const crosses = some('move', isBefore) && some('move', isAfter);
  const [removes, inserts] = [some('remove', isBefore), some('insert', isBefore)];
  return {
    placed: new Set(shifting.filter(({ to }) => to).map(({ key }) => key)),
    displaced: new Set(shifting.map(({ key }) => key)),
    slides: { prepend: removes || crosses, append: inserts || crosses },
  };
}
