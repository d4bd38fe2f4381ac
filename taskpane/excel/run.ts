import { WorkbookError, type Area, type Rect } from "../workbook.js";

/** Runs a batch in Excel, and words its failure for the user. `sheet` is the one that the batch works on. */
export async function run<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  sheet?: string,
  options: Excel.RunOptions = {},
): Promise<T> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    throw error instanceof OfficeExtension.Error ? Object.assign(explain(error, sheet), { cause: error }) : error;
  }
}

/** Runs a batch on the cells of an area. */
export function runOn<T>(area: Area, batch: (range: Excel.Range) => Promise<T>): Promise<T> {
  return run((context) => batch(rangeOn(context.workbook.worksheets.getItem(area.sheet), area)), area.sheet);
}

/** Loads properties of an area's cells in one request. A tracked range would cost a second, to release it. */
export function loadCells<Name extends keyof Excel.Range>(
  area: Area,
  ...names: Name[]
): Promise<Pick<Excel.Range, Name>> {
  return runOn(area, (range) => range.load(names).untrack().context.sync(range));
}

export function hasExcelApi(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function rangeOn(sheet: Excel.Worksheet, { row, column, rows, columns }: Rect): Excel.Range {
  if (row + rows > SHEET_ROWS || column + columns > SHEET_COLUMNS) {
    throw new WorkbookError("other", "That would run past the edge of the sheet. Choose a cell further from the edge.");
  }
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** The properties that `areaOf` needs. */
export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf(sheet: string, range: Excel.Range): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Excel's own code for a failure and the member that failed, for a bug report. Neither holds any of the user's data. */
export function codeOf(error: unknown): string {
  const { cause = error } = error as Error;
  if (!(cause instanceof OfficeExtension.Error)) return (error as Error).name;
  const location = cause.debugInfo?.errorLocation;
  return location ? `${cause.code} at ${location}` : cause.code;
}

function explain(error: OfficeExtension.Error, sheet?: string): WorkbookError {
  const { code, message } = error;
  switch (code) {
    case "InvalidOperationInCellEditMode":
      return new WorkbookError("editing", "Excel is editing a cell. Press Enter or Esc to finish.");
    case "InvalidSelection":
      return new WorkbookError("other", "No cell is selected. Click a cell, then try again.");
    case "ResponsePayloadSizeLimitExceeded":
    case "RequestPayloadSizeLimitExceeded":
    case "OperationCellsExceedLimit":
    case "RangeExceedsLimit":
      return new WorkbookError("too-large", "That is more data than Excel will pass at once. Select fewer cells.");
  }
  if (code === "ItemNotFound" && sheet) {
    return new WorkbookError("missing-sheet", `The sheet "${sheet}" was deleted or renamed. Select the data again.`);
  }
  if (code === "AccessDenied" && sheet) {
    const remedy = "Choose Review > Unprotect Sheet, or use another sheet.";
    return new WorkbookError("protected", `The sheet "${sheet}" is protected or read-only. ${remedy}`);
  }
  return new WorkbookError(
    "other",
    `Excel could not do that (${message.replace(/\.$/, "")}; ${codeOf(error)}). Try again.`,
  );
}
