// Prints the medians as Markdown tables, each with binder-list's worst gap against the best peer first.
import { LISTS, PEERS } from './workloads.js';

/**
 * A gap is a ratio in the tables with `isRatio`, where a limit is a ratio too. In the others, whose figures may be
 * zero, it is a difference, and a limit is a figure. `sign` is -1 where more is better.
 */
const TABLES = {
  blank: { heading: 'Blank, per cent', digits: 1 },
  shown: { heading: 'Different frames a second', digits: 0, sign: -1 },
  dropped: { heading: 'Frames dropped in 120', digits: 0 },
  time: { heading: 'CPU time, ms', digits: 2, isRatio: true },
  heap: { heading: 'Heap, MB', digits: 2, isRatio: true },
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function lineOf({ workload, samples }, table, lists) {
  const { digits, isRatio, sign = 1 } = TABLES[table];
  const runsOf = (list) => samples[list]?.filter(Boolean) ?? [];
  const figureOf = (list) => median(runsOf(list).map((figures) => figures[table]));
  const own = figureOf('binder-list');
  const ofPeers = PEERS.map(figureOf).filter((figure) => figure !== undefined);
  const [best] = ofPeers.sort((a, b) => sign * (a - b));
  const gap = isRatio ? own / best : own - best;

  const limit = workload.limits?.[table];
  const excess = limit === 'best peer' ? gap : (isRatio ? gap : Number(own?.toFixed(digits))) - limit;
  const verdict = `${limit ?? ''}${sign * excess > 0 ? ', missed' : ''}`;

  function cellOf(list) {
    const failures = (samples[list]?.length ?? 0) - runsOf(list).length;
    return [figureOf(list)?.toFixed(digits), failures > 0 && `${failures} failed`].filter(Boolean).join(', ');
  }
  const hasGap = !Number.isNaN(gap);
  return {
    rank: hasGap ? sign * gap : -Number.MAX_VALUE,
    cells: [
      workload.title,
      ...lists.map(cellOf),
      hasGap ? gap.toFixed(digits).replace(/^-(?=[0.]+$)/, '') : '',
      verdict,
    ],
  };
}

/** A result has its `workload`, and `samples`: for each list, the figures of each run, or null for one that failed. */
export function printReport(results) {
  for (const [table, { heading, isRatio }] of Object.entries(TABLES)) {
    const members = results.filter(({ samples }) =>
      Object.values(samples)
        .flat()
        .some((run) => run && table in run),
    );
    if (!members.length) continue;
    const lists = LISTS.filter((list) => members.some(({ samples }) => samples[list]));
    const lines = members.map((result) => lineOf(result, table, lists)).sort((a, b) => b.rank - a.rank);
    const headings = [heading, ...lists, isRatio ? 'Times the best peer' : 'Minus the best peer', 'Limit'];
    const rows = [headings, headings.map((_, at) => (at ? '--:' : '---')), ...lines.map(({ cells }) => cells)];
    console.log(`\n${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
  }
}
