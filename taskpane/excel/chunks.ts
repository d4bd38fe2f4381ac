import { WorkbookError, type Area } from "../workbook.js";
import { SHEET_COLUMNS } from "./run.js";

/** Excel on the web passes at most 5 MB at a time, and a number takes up to 25 bytes. */
export const CHUNK_CELLS = 50_000;

/** A whole row has no values, so no chunk is that wide. */
const CHUNK_COLUMNS = SHEET_COLUMNS / 2;

/**
 * Does `work` on one part of the area after another, and yields each result in order, with the share of the area done.
 * Whenever Excel finds a part too large, parts are halved from there on. Work that may be repeated, such as reading,
 * can be under way on several parts `atOnce`.
 */
export async function* inChunks<T>(
  area: Area,
  work: (chunk: Area) => Promise<T>,
  atOnce = 1,
): AsyncGenerator<{ chunk: Area; result: T; done: number }> {
  const pending = [area];
  const started: { chunk: Area; outcome: Promise<PromiseSettledResult<T>[]> }[] = [];
  let limit = CHUNK_CELLS;
  let cellsDone = 0;
  while (pending.length + started.length > 0) {
    while (pending.length > 0 && started.length < atOnce) {
      const [chunk, ...rest] = split(pending.pop() as Area, limit);
      pending.push(...rest);
      started.push({ chunk, outcome: Promise.allSettled([work(chunk)]) });
    }
    const [{ chunk, outcome }] = started.splice(0, 1);
    const cells = chunk.rows * chunk.columns;
    const [settled] = await outcome;
    if (settled.status === "fulfilled") {
      yield { chunk, result: settled.value, done: (cellsDone += cells) / (area.rows * area.columns) };
      continue;
    }
    const { reason } = settled;
    if (!(reason instanceof WorkbookError && reason.problem === "too-large") || cells === 1) throw reason;
    limit = Math.ceil(cells / 2);
    pending.push(
      ...started
        .splice(0)
        .map((later) => later.chunk)
        .reverse(),
      chunk,
    );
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
