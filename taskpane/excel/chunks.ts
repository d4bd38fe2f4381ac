import { WorkbookError, type Area } from "../workbook.js";
import { SHEET_COLUMNS } from "./run.js";

/** Excel on the web passes at most 5 MB at a time, and a number takes up to 25 bytes. */
export const CHUNK_CELLS = 50_000;

/** A whole row has no values, so no chunk is that wide. */
const CHUNK_COLUMNS = SHEET_COLUMNS / 2;

/**
 * Does `work` on one part of the area after another, and yields each result with the share of the area done.
 * Whenever Excel finds a part too large, parts are halved from there on.
 */
export async function* inChunks<T>(
  area: Area,
  work: (chunk: Area) => Promise<T>,
): AsyncGenerator<{ chunk: Area; result: T; done: number }> {
  const pending = [area];
  let limit = CHUNK_CELLS;
  let cellsDone = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [chunk, ...rest] = split(next, limit);
    const cells = chunk.rows * chunk.columns;
    pending.push(...rest);
    try {
      const result = await work(chunk);
      yield { chunk, result, done: (cellsDone += cells) / (area.rows * area.columns) };
    } catch (error) {
      if (!(error instanceof WorkbookError && error.problem === "too-large") || cells === 1) throw error;
      limit = Math.ceil(cells / 2);
      pending.push(chunk);
    }
  }
}

/** The top left part of at most `limit` cells, then what lies below it and what lies beside it. */
function split(area: Area, limit: number): Area[] {
  const columns = Math.min(area.columns, CHUNK_COLUMNS, limit);
  const rows = Math.min(area.rows, Math.floor(limit / columns));
  return [
    { ...area, rows, columns },
    { ...area, row: area.row + rows, rows: area.rows - rows },
    { ...area, rows, column: area.column + columns, columns: area.columns - columns },
  ].filter((part) => part.rows > 0 && part.columns > 0);
}
