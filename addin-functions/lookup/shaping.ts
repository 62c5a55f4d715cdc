/** Functions that cut, join and refold arrays. */

import {
  define,
  fail,
  FormulaError,
  type Grid,
  grid,
  integer,
  logical,
  makeGrid,
  optional,
  refine,
  repeated,
  type Scalar,
  scalar,
  transpose,
} from "../core";
import { ARRAY, SAMPLE } from "./params";
import { toVector } from "./vectors";

const MISSING = new FormulaError("#N/A", "The array has no cell here.");

const PAD_WITH = optional(scalar("padWith", "What fills the cells that are left over. By default #N/A."), MISSING);

function orElse(cell: Scalar | undefined, padding: Scalar): Scalar {
  return cell === undefined ? padding : cell;
}

type Cut = <Item>(items: readonly Item[], count: number | undefined) => readonly Item[];

const take: Cut = (items, count = Infinity) => (count < 0 ? items.slice(count) : items.slice(0, count));
const drop: Cut = (items, count = 0) => (count < 0 ? items.slice(0, count) : items.slice(count));

function cutBothWays(cut: Cut, array: Grid, rows: number | undefined, columns: number | undefined): Grid {
  const rest = cut(array, rows).map((row) => cut(row, columns));
  return rest[0]?.length > 0 ? rest : fail("#VALUE!", "Nothing is left of the array.");
}

export const TAKE = define({
  name: "TAKE",
  category: "Spreadsheet",
  summary: "The first or last rows and columns of an array.",
  params: [
    ARRAY,
    optional(integer("rows", "How many rows to keep; if negative, from the end. By default all.")),
    optional(integer("columns", "How many columns to keep; if negative, from the end. By default all.")),
  ],
  examples: [{ args: [SAMPLE, 1, -2], result: [[2, 3]] }],
  run: ({ array, rows, columns }) => cutBothWays(take, array, rows, columns),
});

export const DROP = define({
  name: "DROP",
  category: "Spreadsheet",
  summary: "An array without its first or last rows and columns.",
  params: [
    ARRAY,
    optional(integer("rows", "How many rows to remove; if negative, from the end. By default none.")),
    optional(integer("columns", "How many columns to remove; if negative, from the end. By default none.")),
  ],
  examples: [{ args: [SAMPLE, 1, -1], result: [[4, 5]] }],
  run: ({ array, rows, columns }) => cutBothWays(drop, array, rows, columns),
});

export const EXPAND = define({
  name: "EXPAND",
  category: "Spreadsheet",
  summary: "An array filled up to a larger size.",
  params: [
    ARRAY,
    optional(integer("rows", "How many rows the result has. By default as many as the array.")),
    optional(integer("columns", "How many columns the result has. By default as many as the array.")),
    PAD_WITH,
  ],
  examples: [
    {
      args: [[[7, 8]], 2, 3, 0],
      result: [
        [7, 8, 0],
        [0, 0, 0],
      ],
    },
  ],
  run: ({ array, rows = array.length, columns = array[0].length, padWith }) => {
    if (rows < array.length || columns < array[0].length)
      fail("#VALUE!", "The result cannot be smaller than the array.");
    return makeGrid(rows, columns, (row, column) => orElse(array[row]?.[column], padWith));
  },
});

export const VSTACK = define({
  name: "VSTACK",
  category: "Spreadsheet",
  summary: "Arrays joined one below the other. Narrower ones are filled up with #N/A.",
  params: [repeated("arrays", ARRAY)],
  examples: [{ args: [SAMPLE, [[7, 8, 9]]], result: [...SAMPLE, [7, 8, 9]] }],
  run: ({ arrays }) => {
    const rows = arrays.flat();
    const width = Math.max(...arrays.map((array) => array[0].length));
    return makeGrid(rows.length, width, (row, column) => orElse(rows[row][column], MISSING));
  },
});

export const HSTACK = define({
  name: "HSTACK",
  category: "Spreadsheet",
  summary: "Arrays joined side by side. Shorter ones are filled up with #N/A.",
  params: [repeated("arrays", ARRAY)],
  examples: [
    {
      args: [
        [[1], [2]],
        [[3], [4]],
      ],
      result: [
        [1, 3],
        [2, 4],
      ],
    },
  ],
  run: ({ arrays }) => {
    const columns = arrays.flatMap((array) => transpose(array));
    const height = Math.max(...arrays.map((array) => array.length));
    return makeGrid(height, columns.length, (row, column) => orElse(columns[column][row], MISSING));
  },
});

const LINE_UP = [
  ARRAY,
  optional(
    integer("ignore", "What to leave out: 0 nothing (the default), 1 empty cells, 2 errors, 3 both.", {
      atLeast: 0,
      atMost: 3,
    }),
    0,
  ),
  optional(logical("byColumn", "TRUE reads the array column by column. By default it is read row by row."), false),
] as const;
const NO_ERRORS_IN_CELLS =
  "In a cell there are no errors to leave out: Calc does not hand an add-in a range that holds one.";

function lineUp(array: Grid, ignore: number, byColumn: boolean): Scalar[] {
  const stays = (cell: Scalar): boolean =>
    cell === null ? ignore % 2 === 0 : ignore < 2 || !(cell instanceof FormulaError);
  return (byColumn ? transpose(array) : array).flat().filter(stays);
}

export const TOCOL = define({
  name: "TOCOL",
  category: "Spreadsheet",
  summary: "The cells of an array in one column.",
  details: NO_ERRORS_IN_CELLS,
  params: LINE_UP,
  examples: [{ args: [[[1, null, 3]], 1], result: [[1], [3]] }],
  run: ({ array, ignore, byColumn }) => {
    const cells = lineUp(array, ignore, byColumn);
    return makeGrid(cells.length, 1, (row) => cells[row]);
  },
});

export const TOROW = define({
  name: "TOROW",
  category: "Spreadsheet",
  summary: "The cells of an array in one row.",
  details: NO_ERRORS_IN_CELLS,
  params: LINE_UP,
  examples: [{ args: [SAMPLE, 0, true], result: [[1, 4, 2, 5, 3, 6]] }],
  run: ({ array, ignore, byColumn }) => {
    const cells = lineUp(array, ignore, byColumn);
    return makeGrid(1, cells.length, (_, column) => cells[column]);
  },
});

const VECTOR = refine(grid("vector", "One row or one column."), (cells) => toVector(cells, "vector"));

export const WRAPROWS = define({
  name: "WRAPROWS",
  category: "Spreadsheet",
  summary: "A list broken into rows of a given length.",
  params: [VECTOR, integer("count", "How many cells each row has.", { atLeast: 1 }), PAD_WITH],
  examples: [
    {
      args: [[[1, 2, 3]], 2, "-"],
      result: [
        [1, 2],
        [3, "-"],
      ],
    },
  ],
  run: ({ vector, count, padWith }) =>
    makeGrid(Math.ceil(vector.length / count), count, (row, column) => orElse(vector[row * count + column], padWith)),
});

export const WRAPCOLS = define({
  name: "WRAPCOLS",
  category: "Spreadsheet",
  summary: "A list broken into columns of a given length.",
  params: [VECTOR, integer("count", "How many cells each column has.", { atLeast: 1 }), PAD_WITH],
  examples: [
    {
      args: [[[1, 2, 3]], 2, "-"],
      result: [
        [1, 3],
        [2, "-"],
      ],
    },
  ],
  run: ({ vector, count, padWith }) =>
    makeGrid(count, Math.ceil(vector.length / count), (row, column) => orElse(vector[column * count + row], padWith)),
});
