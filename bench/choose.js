// Turns the command line into the workloads to run, each with the lists that run it.
import { LISTS, ROWS, workloads } from './workloads.js';

function fail(what, word, choices) {
  throw new Error(`There is no ${what} "${word}". Choose from: ${[...new Set(choices)].join(', ')}.`);
}

/** A word is a workload's name or group. A `*` in it stands for any letters, as in `tree*` or `*-vue`. */
function matching(word) {
  const pattern = new RegExp(`^${word.replaceAll('*', '.*')}$`);
  const found = workloads.filter(({ name, group }) => pattern.test(name) || group === word);
  if (!found.length)
    fail(
      'workload or group',
      word,
      workloads.flatMap(({ name, group }) => [group, name]),
    );
  return found;
}

/** Components exist only for the feed, and the frameworks' adapters take no settings. */
function withRows(workload, rows) {
  if (!ROWS[rows]) fail('way to render rows called', rows, Object.keys(ROWS));
  const { name, kind, scene, columns, features } = workload;
  if (kind !== 'feed' || scene === 'page' || columns || features) throw new Error(`"${name}" has only plain rows.`);
  // A limit on CPU time holds for the rows that it was set for.
  return { ...workload, rows, limits: { ...workload.limits, time: undefined } };
}

export function choose({ only = '*', rows }, named) {
  for (const list of named) if (!LISTS.includes(list)) fail('list', list, LISTS);
  return [...new Set(only.split(',').flatMap(matching))]
    .flatMap((workload) => rows?.split(',').map((each) => withRows(workload, each)) ?? workload)
    .map((workload) => {
      const { title, lists } = ROWS[workload.rows];
      const wanted = named.length ? named : workload.onRequest ? ['binder-list'] : LISTS;
      const able = ['binder-list', ...workload.peers].filter((list) => lists.includes(list));
      return {
        ...workload,
        title: title ? `${workload.title}, ${title}` : workload.title,
        lists: able.filter((list) => wanted.includes(list)),
      };
    });
}
