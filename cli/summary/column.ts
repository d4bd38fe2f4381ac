import { isDate, isError, type FileCell, type FileSheet } from "../../functions/files/index.js";
import { isMissingMark } from "../../functions/files/values.js";
import { EviError } from "../../src/errors.js";
import { packCells } from "../../src/sample/grid.js";
import { readGrid } from "../../src/sample/reading.js";
import { Sample } from "../../src/sample/sample.js";
import { counted, quoted, showNumber } from "../../src/wording.js";
import { describeColumn } from "./choose.js";

const EXAMPLES = 3;

/** The column as a sample. Titles and headings become blanks, so that every message counts rows as the file does. */
export function columnSample(sheet: FileSheet, column: number): Sample {
  const { holds, doubt } = sheet.columns[column];
  if (holds === "dates") {
    throw new EviError(`Column ${describeColumn(sheet.columns[column])} holds dates. Choose a column of amounts.`);
  }
  if (doubt) {
    throw new EviError(
      doubt.message + (doubt.settledBy === "decimal" ? " Add --decimal point or --decimal comma." : ""),
    );
  }
  const cells = sheet.cells.map(({ [column]: cell }, row) => [
    row < sheet.firstDataRow ? null : isDate(cell) ? "a date" : cell,
  ]);
  const reading = readGrid(packCells(cells), true);
  return new Sample({ ...reading, census: { ...reading.census, blanks: reading.census.blanks - sheet.firstDataRow } });
}

/** Names the cells that are left out although they hold something: ">5000" may be the largest loss of all. */
export function describeSkipped({ cells, firstDataRow }: FileSheet, column: number): string | undefined {
  const isSkipped = (cell: FileCell): boolean => cell !== null && typeof cell !== "number" && !isMissingMark(cell);
  const rows = cells.flatMap((cellsOfRow, row) => (row >= firstDataRow && isSkipped(cellsOfRow[column]) ? [row] : []));
  if (rows.length === 0) return undefined;
  const examples = rows.slice(0, EXAMPLES).map((row) => `${show(cells[row][column])} in row ${showNumber(row + 1)}`);
  return (
    `Left out ${counted(rows.length, "cell")} without a readable number: ${examples.join(", ")}` +
    `${rows.length > EXAMPLES ? " and more" : ""}. Correct any that should count.`
  );
}

function show(cell: FileCell): string {
  return isDate(cell) ? "a date" : isError(cell) ? quoted(cell.basicValue) : quoted(String(cell));
}
