import {
  FormulaDataModel,
  SetFormulaCalculationResultMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type IRange, type IUnitRange } from "@univerjs/presets";
import type { Spreadsheet } from "../spreadsheet.js";
import { SheetCells } from "../workbook/sheet-cells.js";
import { rectOf } from "../workbook/sheet-data.js";

/** Random spills, and spills that feed themselves, never settle. */
const MOST_ROUNDS = 20;

/**
 * Univer follows a change through only two spills in a row, and leaves what depends on a third as it was. So after
 * each calculation, whatever reads a spill that has just changed is calculated again, until no spill changes.
 */
export function followSpillChains(spreadsheet: Spreadsheet): void {
  const { api } = spreadsheet;
  let before = new Map<string, IUnitRange>();
  let rounds = 0;
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const after = spills(spreadsheet);
    const changed = [...before, ...after].filter(([content]) => before.has(content) !== after.has(content));
    before = after;
    rounds = changed.length === 0 || rounds === MOST_ROUNDS ? 0 : rounds + 1;
    if (rounds === 0) return;
    const dirtyRanges = changed.flatMap(([, spill]) =>
      withoutCorner(spill.range).map((range) => ({ ...spill, range })),
    );
    api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
  });
}

/** Every spill of the workbook, keyed by its place and values. */
function spills(spreadsheet: Spreadsheet): Map<string, IUnitRange> {
  const unitId = spreadsheet.book.getId();
  const ranges = spreadsheet.services.get(FormulaDataModel).getArrayFormulaRange()[unitId];
  const found = new Map<string, IUnitRange>();
  for (const sheet of spreadsheet.book.getSheets()) {
    const sheetId = sheet.getSheetId();
    new ObjectMatrix(ranges?.[sheetId]).forValue((_row, _column, range) => {
      const values = new SheetCells(spreadsheet, sheet).values(rectOf(range));
      found.set(JSON.stringify([sheetId, range, values]), { unitId, sheetId, range: { ...range } });
    });
  }
  return found;
}

/** The corner holds the formula, which need not run again. */
function withoutCorner(range: IRange): IRange[] {
  return [
    { ...range, startRow: range.startRow + 1 },
    { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 },
  ].filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn);
}
