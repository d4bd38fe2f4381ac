import { CellKind, type Grid } from "./grid.js";
import { textCellValues } from "./text-cells.js";

/** How many cells of a range were of each sort. Zeros, negatives and text numbers are also counted in `numbers`. */
export interface Census {
  numbers: number;
  zeros: number;
  negatives: number;
  textNumbers: number;
  blanks: number;
  texts: number;
  booleans: number;
  errors: number;
}

/** The observations found in a range, and what else was there. */
export interface Reading {
  readonly grid: Grid;
  /** The observations, down each column in turn. They may share memory with the grid. */
  readonly observations: Float64Array;
  /** The place in the grid of each observation. */
  readonly positions: Int32Array;
  /** 1 at each place in the grid whose value is only a lower bound, as in 500000+. Absent if there is none. */
  readonly atLeast?: Uint8Array;
  readonly census: Readonly<Census>;
  /** Zeros at the foot of the range that may be blanks in disguise; 0 if there is no such doubt. */
  readonly doubtfulZeros: number;
}

const SHEET_ROWS = 1_048_576;
const DOUBTFUL_RUN = 10;
const DOUBTFUL_SHARE = 0.02;

const readings = new WeakMap<Grid, Reading>();

/** `readGrid`, done once for a grid that no longer changes. */
export function readingOf(grid: Grid): Reading {
  if (!readings.has(grid)) readings.set(grid, readGrid(grid));
  return readings.get(grid) as Reading;
}

/** `zerosAreReal` is for numbers that no host delivered, so that no zero can be a blank. */
export function readGrid(grid: Grid, zerosAreReal = grid.zerosAreReal): Reading {
  const { rows, columns, kinds, values } = grid;
  const positions = new Int32Array(values.length);
  const ofKind = new Int32Array(Object.keys(CellKind).length);
  const { values: textValues, marked } = textCellValues(grid);
  let atLeast: Uint8Array | undefined;
  let numbers = 0;
  let textNumbers = 0;
  let zeros = 0;
  let negatives = 0;
  for (let column = 0; column < columns; column++) {
    // Some hosts deliver blanks as 0, and nobody fills a whole column to its last row with real zeros.
    const padding = rows === SHEET_ROWS && !zerosAreReal ? trailingZeros(grid, column) : 0;
    ofKind[CellKind.blank] += padding;
    for (let at = column * rows, end = at + rows - padding; at < end; at++) {
      let value = values[at];
      if (kinds[at] !== CellKind.number) {
        if (kinds[at] !== CellKind.text || Number.isNaN(textValues[value])) {
          ofKind[kinds[at]]++;
          continue;
        }
        if (marked[value]) (atLeast ??= new Uint8Array(values.length))[at] = 1;
        else textNumbers++;
        value = textValues[value];
      }
      if (value === 0) zeros++;
      else if (value < 0) negatives++;
      positions[numbers++] = at;
    }
  }
  const census: Census = {
    numbers,
    zeros,
    negatives,
    textNumbers,
    blanks: ofKind[CellKind.blank],
    texts: ofKind[CellKind.text],
    booleans: ofKind[CellKind.boolean],
    errors: ofKind[CellKind.error],
  };
  const found = positions.subarray(0, numbers);
  const unbroken = textNumbers === 0 && !atLeast && found[numbers - 1] - found[0] === numbers - 1;
  return {
    grid,
    observations: unbroken ? values.subarray(found[0], found[0] + numbers) : gather(grid, found, textValues),
    positions: found,
    atLeast,
    census,
    doubtfulZeros: !zerosAreReal && census.blanks === 0 && zeros >= DOUBTFUL_RUN ? doubtfulZeros(grid) : 0,
  };
}

function gather({ kinds, values }: Grid, positions: Int32Array, textValues: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) {
    const at = positions[i];
    gathered[i] = kinds[at] === CellKind.number ? values[at] : textValues[values[at]];
  }
  return gathered;
}

function isZero({ kinds, values }: Grid, at: number): boolean {
  return values[at] === 0 && kinds[at] === CellKind.number;
}

function trailingZeros(grid: Grid, column: number): number {
  const last = (column + 1) * grid.rows - 1;
  let run = 0;
  while (run < grid.rows && isZero(grid, last - run)) run++;
  return run;
}

/** A column's closing run of zeros is doubtful if it is long, over 2% of the range, and twice any run inside the data. */
function doubtfulZeros(grid: Grid): number {
  const closingRuns = Array.from({ length: grid.columns }, (_, column) => trailingZeros(grid, column));
  let longestInnerRun = 0;
  closingRuns.forEach((closingRun, column) => {
    for (let at = column * grid.rows, end = at + grid.rows - closingRun, run = 0; at < end; at++) {
      run = isZero(grid, at) ? run + 1 : 0;
      longestInnerRun = Math.max(longestInnerRun, run);
    }
  });
  const doubtful = closingRuns
    .filter((run) => run >= DOUBTFUL_RUN && run > 2 * longestInnerRun)
    .reduce((sum, run) => sum + run, 0);
  return doubtful > DOUBTFUL_SHARE * grid.values.length ? doubtful : 0;
}
