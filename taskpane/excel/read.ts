import { attempt, EviError } from "../../src/errors.js";
import { blankGrid, fillRows, type Cells, type Grid } from "../../src/cells/grid.js";
import { WorkbookError, type Area, type ReadOptions } from "../workbook.js";
import { CHUNK_CELLS, inChunks } from "./chunks.js";
import { areaOf, loadCells, POSITION, runOn } from "./run.js";

/** Excel can prepare one chunk while the pane unpacks another. */
const READS_AT_ONCE = 2;

export async function readArea(area: Area, { signal, onProgress }: ReadOptions = {}): Promise<Grid> {
  signal?.throwIfAborted();
  const grid = attempt(() => blankGrid(area.rows, area.columns));
  if (grid instanceof EviError) throw new WorkbookError("too-large", grid.message);
  const used = grid.values.length > CHUNK_CELLS ? await usedPart(area) : area;
  signal?.throwIfAborted();
  if (!used) return grid;
  for await (const { chunk, result, done } of inChunks(used, readCells, READS_AT_ONCE)) {
    fillRows(grid, chunk.row - area.row, result, chunk.column - area.column);
    if (!signal?.aborted) onProgress?.(done);
    signal?.throwIfAborted();
  }
  return grid;
}

export function usedPart(area: Area): Promise<Area | undefined> {
  return runOn(area, async (range) => {
    const used = range.getUsedRangeOrNullObject(true).load(POSITION);
    await range.context.sync();
    return used.isNullObject ? undefined : areaOf(area.sheet, used);
  });
}

/** An error's value is its text, such as "#N/A". The cells' types tell the two apart, and are fetched only for that. */
async function readCells(chunk: Area): Promise<Cells> {
  const { values }: { values: Cells } = await loadCells(chunk, "values");
  if (!mayHoldErrors(values)) return values;
  const { valueTypes } = await loadCells(chunk, "valueTypes");
  return values.map((row, r) =>
    row.map((value, c) => (valueTypes[r][c] === "Error" ? { type: "Error", basicValue: value } : value)),
  );
}

function mayHoldErrors(values: Cells): boolean {
  for (const row of values) {
    for (const value of row) if (typeof value === "string" && value.startsWith("#")) return true;
  }
  return false;
}

/** One request settles it unless the rows are mixed, for which `rowHidden` is null. */
export async function hiddenRows(area: Area, { signal }: ReadOptions = {}): Promise<number[]> {
  const strip = { ...area, columns: 1 };
  if ((await loadCells(strip, "rowHidden")).rowHidden === false) return [];
  const rowByRow = (chunk: Area): Promise<Excel.RowProperties[]> =>
    runOn(chunk, async (range) => {
      const properties = range.getRowProperties({ rowHidden: true });
      await range.context.sync();
      return properties.value;
    });
  const hidden: number[] = [];
  for await (const { chunk, result } of inChunks(strip, rowByRow, READS_AT_ONCE)) {
    signal?.throwIfAborted();
    result.forEach(({ rowHidden }, offset) => rowHidden && hidden.push(chunk.row + offset));
  }
  return hidden;
}

/** A formula can show nothing, and a spilled value has no formula, so both are looked at. */
export async function isEmpty(area: Area): Promise<boolean> {
  const holdsNothing = async (chunk: Area): Promise<boolean> => {
    const { values, formulas } = await loadCells(chunk, "values", "formulas");
    return [...values, ...formulas].every((row) => row.every((content) => content === ""));
  };
  for await (const { result } of inChunks(area, holdsNothing)) if (!result) return false;
  return true;
}
