import { ERROR_TYPE_SET, FormulaDataModel, type ErrorType, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  BuildTextUtils,
  CellValueType,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type Nullable,
} from "@univerjs/presets";
import type { Rect } from "../../taskpane/workbook.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { rectOf } from "./sheet-data.js";

/** A cell's value, in the form that EVI's functions take from any host. */
export type CellValue = number | string | boolean | null | { readonly type: "Error"; readonly basicValue: string };

type Layer = IObjectMatrixPrimitiveType<Nullable<ICellData>>;

/** Reads a sheet as it stands now. Univer keeps spilled cells apart, and its own getters round them to 12 digits. */
export class SheetCells {
  private readonly spilled: Layer;
  private readonly entered: Layer;

  constructor({ book, services }: Spreadsheet, sheet: FWorksheet) {
    this.spilled = services.get(FormulaDataModel).getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()] ?? {};
    this.entered = sheet.getSheet().getCellMatrix().getMatrix();
  }

  cell(row: number, column: number): Nullable<ICellData> {
    return this.spilled[row]?.[column] ?? this.entered[row]?.[column];
  }

  values({ row, column, rows, columns }: Rect): CellValue[][] {
    return Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => valueOf(this.cell(row + r, column + c))),
    );
  }

  /** The smallest rectangle round the cells of `rect` that hold a value or a formula. */
  used({ row, column, rows, columns }: Rect): Rect | undefined {
    const box = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (const layer of [this.entered, this.spilled]) {
      for (let r = row; r < row + rows; r++) {
        for (const key in layer[r]) {
          const c = Number(key);
          if (c < column || c >= column + columns || !isFilled(layer[r][c])) continue;
          box.startRow = Math.min(box.startRow, r);
          box.endRow = Math.max(box.endRow, r);
          box.startColumn = Math.min(box.startColumn, c);
          box.endColumn = Math.max(box.endColumn, c);
        }
      }
    }
    return box.endRow < 0 ? undefined : rectOf(box);
  }

  /** Grows `rect` until only empty cells touch it, at its corners too. */
  region(rect: Rect): Rect {
    let [top, left, bottom, right] = [rect.row, rect.column, rect.row + rect.rows - 1, rect.column + rect.columns - 1];
    const anyFilled = (fromRow: number, toRow: number, fromColumn: number, toColumn: number): boolean => {
      for (let row = fromRow; row <= toRow; row++) {
        for (let column = fromColumn; column <= toColumn; column++) if (isFilled(this.cell(row, column))) return true;
      }
      return false;
    };
    for (let size = -1; size !== bottom - top + right - left;) {
      size = bottom - top + right - left;
      while (anyFilled(top - 1, top - 1, left - 1, right + 1)) top--;
      while (anyFilled(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
      while (anyFilled(top - 1, bottom + 1, left - 1, left - 1)) left--;
      while (anyFilled(top - 1, bottom + 1, right + 1, right + 1)) right++;
    }
    return rectOf({ startRow: top, startColumn: left, endRow: bottom, endColumn: right });
  }
}

function isFilled(cell: Nullable<ICellData>): boolean {
  return Boolean(cell?.f || cell?.si) || valueOf(cell) !== null;
}

function valueOf(cell: Nullable<ICellData>): CellValue {
  const value = cell?.p?.body ? BuildTextUtils.transform.getPlainText(cell.p.body.dataStream) : (cell?.v ?? "");
  if (value === "") return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  const isError = cell?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? { type: "Error", basicValue: String(value) } : value;
}
