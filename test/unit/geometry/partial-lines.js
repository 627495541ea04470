import { placeBeside, wholeLinesIn, withBegunLines } from '../../../src/geometry/partial-lines.ts';
import { range, sceneOf } from '../scene.js';
import { table } from '../table.js';

/** Lines of four cells, from 400 to 407, which lie from 5000 to 5100 px. */
const { strip: grid } = sceneOf({ lanes: 4, rows: [400, 407] });
grid.space.spanAt = () => 1;
const { strip: list } = sceneOf({ rows: [400, 407] });
const ends = ({ first, last }) => [first, last];

table('wholeLinesIn', ([strip, first, last]) => ends(wholeLinesIn(strip, { first, last })), [
  ['keeps whole lines', [grid, 396, 411], [396, 411]],
  ['drops a part of a line at either end', [grid, 397, 410], [400, 407]],
  ['keeps every row of a list', [list, 397, 410], [397, 410]],
]);

table(
  'withBegunLines',
  ([strip, rendered]) => ends(withBegunLines(strip, strip, (index) => range(...rendered).includes(index))),
  [
    ['adds the lines that are begun', [grid, [399, 410]], [396, 411]],
    ['adds none that is not begun', [grid, [400, 407]], [400, 407]],
    ['adds none that is whole, and so being left behind', [grid, [396, 411]], [400, 407]],
    ['adds no row of a list', [list, [399, 408]], [400, 407]],
  ],
);

function placed([strip, index]) {
  const cell = { index, size: 30, start: -1, lane: -1 };
  placeBeside(strip, cell);
  return [cell.start, cell.lane];
}

table('placeBeside, as start and lane', placed, [
  ['puts a cell of the next line after the strip', [grid, 410], [5100, 2]],
  ['puts a cell of the previous line before it', [grid, 399], [4970, 3]],
  ['leaves a cell that is further away', [grid, 412], [-1, -1]],
  ['leaves a row of a list', [list, 408], [-1, -1]],
]);
