import { isDate, isError, type FileCell, type FileSheet } from "../../functions/files/index.js";
import type { Area, Block, CellContent, CellStyle, Rect } from "../../taskpane/workbook.js";

/** A file's cells with their top left corner at `corner`, and the formats that make its dates look like dates. */
export function place({ cells }: FileSheet, { row, column }: Area): { block: Block; styles: (Rect & CellStyle)[] } {
  const styles: (Rect & CellStyle)[] = [];
  for (let c = 0; c < cells[0].length; c++) {
    const hasTimes = cells.some(({ [c]: cell }) => isDate(cell) && !Number.isInteger(cell.basicValue));
    const numberFormat = hasTimes ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd";
    for (let r = 0; r < cells.length; r++) {
      const first = r;
      while (isDate(cells[r]?.[c])) r++;
      if (r > first) styles.push({ row: row + first, column: column + c, rows: r - first, columns: 1, numberFormat });
    }
  }
  return { block: { row, column, cells: cells.map((line) => line.map(contentOf)) }, styles };
}

/** What the pane should be shown: the one column of amounts, or else the whole table, where it offers a choice. */
export function dataArea({ cells, columns, firstDataRow }: FileSheet, { sheet, row, column }: Area): Area {
  const amounts = columns.flatMap(({ holds }, index) => (holds === "amounts" ? [index] : []));
  const [first, width] = amounts.length === 1 ? [amounts[0], 1] : [0, cells[0].length];
  const headingRow = Math.max(firstDataRow - 1, 0);
  return { sheet, row: row + headingRow, column: column + first, rows: cells.length - headingRow, columns: width };
}

const ERROR_LITERAL = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

function contentOf(cell: FileCell): CellContent {
  if (isError(cell)) return { formula: `=${ERROR_LITERAL.test(cell.basicValue) ? cell.basicValue : "#VALUE!"}` };
  return isDate(cell) ? cell.basicValue : cell;
}
