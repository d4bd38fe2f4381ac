import fc from "fast-check";
import { expect, test } from "vitest";
import { inChunks } from "../../../taskpane/excel/chunks.js";
import { WorkbookError } from "../../../taskpane/workbook.js";

test("whatever size Excel accepts, the chunks cover each cell once", async () => {
  const size = fc.integer({ min: 1, max: 30 });
  await fc.assert(
    fc.asyncProperty(size, size, fc.integer({ min: 1, max: 200 }), async (rows, columns, most) => {
      const visits = Array(rows * columns).fill(0);
      const work = async (chunk) => {
        if (chunk.rows * chunk.columns > most) throw new WorkbookError("too-large", "");
      };
      let progress = 0;
      for await (const { chunk, done } of inChunks({ sheet: "S", row: 5, column: 7, rows, columns }, work)) {
        for (let r = chunk.row - 5; r < chunk.row - 5 + chunk.rows; r++) {
          for (let c = chunk.column - 7; c < chunk.column - 7 + chunk.columns; c++) visits[r * columns + c]++;
        }
        progress = done;
      }
      expect([visits, progress]).toEqual([Array(rows * columns).fill(1), 1]);
    }),
  );
});
