import { holdsCells, isGrid, packCells, sameGrid, type Cells, type Grid } from "../cells/grid.js";
import { readingOf } from "../cells/reading.js";
import { Sample } from "./sample.js";

const MOST_SAMPLES = 16;
/** Room for two whole columns. The latest sample is kept whatever its size. */
const MOST_CELLS = 2_100_000;

/** Most recently used first. */
let recent: Sample[] = [];

/**
 * The sample in a range, with error cells skipped and counted. Ranges are recognised by comparing every cell, so
 * many formulas on one range share one sort and a hit is never a guess. A grid must not change once it is passed in.
 */
export function readSample(data: Cells | Grid): Sample {
  const known = recent.find(({ reading: { grid } }) =>
    isGrid(data) ? grid === data || sameGrid(grid, data) : holdsCells(grid, data),
  );
  const sample = known ?? new Sample(readingOf(isGrid(data) ? data : packCells(data)));
  let cells = 0;
  recent = [sample, ...recent.filter((other) => other !== sample)].filter((kept, age) => {
    cells += kept.reading.grid.values.length;
    return age === 0 || (age < MOST_SAMPLES && cells <= MOST_CELLS);
  });
  return sample;
}

/** Releases every cached sample. */
export function forgetSamples(): void {
  recent = [];
}
