import fc from "fast-check";
import { expect, test } from "vitest";
import { CHUNK_CELLS, inChunks } from "../../../taskpane/excel/chunks.js";
import { WorkbookError } from "../../../taskpane/workbook.js";

test("whatever size Excel accepts, the chunks cover each cell once", async () => {
  const size = fc.integer({ min: 1, max: 30 });
  await fc.assert(
    fc.asyncProperty(
      size,
      size,
      fc.integer({ min: 1, max: 200 }),
      fc.integer({ min: 1, max: 3 }),
      async (rows, columns, most, atOnce) => {
        const visits = Array(rows * columns).fill(0);
        const work = async (chunk) => {
          if (chunk.rows * chunk.columns > most) throw new WorkbookError("too-large", "");
        };
        let progress = 0;
        for await (const { chunk, done } of inChunks({ sheet: "S", row: 5, column: 7, rows, columns }, work, atOnce)) {
          for (let r = chunk.row - 5; r < chunk.row - 5 + chunk.rows; r++) {
            for (let c = chunk.column - 7; c < chunk.column - 7 + chunk.columns; c++) visits[r * columns + c]++;
          }
          progress = done;
        }
        expect([visits, progress]).toEqual([Array(rows * columns).fill(1), 1]);
      },
    ),
  );
});

test.each([1, 2])("%i at once: no more are under way, and the results come in the sheet's order", async (atOnce) => {
  let [underWay, most] = [0, 0];
  const work = async ({ row }) => {
    most = Math.max(most, ++underWay);
    await new Promise((resume) => setTimeout(resume, row === 0 ? 10 : 0));
    underWay--;
    return row;
  };
  const rows = [];
  const area = { sheet: "S", row: 0, column: 0, rows: 4 * CHUNK_CELLS, columns: 1 };
  for await (const { result } of inChunks(area, work, atOnce)) rows.push(result / CHUNK_CELLS);
  expect([rows, most]).toEqual([[0, 1, 2, 3], atOnce]);
});

test("when every chunk under way fails, the first failure is the only one heard of", async () => {
  const work = ({ row }) => Promise.reject(new WorkbookError("missing-sheet", `At row ${row}`));
  const chunks = inChunks({ sheet: "S", row: 0, column: 0, rows: 4 * CHUNK_CELLS, columns: 1 }, work, 2);
  await expect(chunks.next()).rejects.toThrow("At row 0");
});
