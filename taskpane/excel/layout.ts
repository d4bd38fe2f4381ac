import type { CellStyle, Rect, Sheet } from "../workbook.js";
import { rangeOn } from "./run.js";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGNMENTS = { top: "Top", center: "Center" } as const;

/** In Excel's default font a character is 7 pixels wide and a column has 5 of padding; a pixel is 3/4 of a point. */
function widthInPoints(characters: number): number {
  return (7 * characters + 5) * 0.75;
}

/** Queues everything about a sheet's look but its charts. */
export function layOut(worksheet: Excel.Worksheet, sheet: Sheet): void {
  const cell = (row: number, column: number): Excel.Range => rangeOn(worksheet, { row, column, rows: 1, columns: 1 });
  sheet.columnWidths?.forEach((width, column) => (cell(0, column).format.columnWidth = widthInPoints(width)));
  for (const style of sheet.styles ?? []) applyStyle(rangeOn(worksheet, style), style);
  for (const [row, height] of Object.entries(sheet.rowHeights ?? {})) cell(Number(row), 0).format.rowHeight = height;
  if (sheet.frozenRows) worksheet.freezePanes.freezeRows(sheet.frozenRows);
  if (sheet.hideGridlines) worksheet.showGridlines = false;
  if (sheet.print) {
    const { area, landscape, pagesWide } = sheet.print;
    const { pageLayout } = worksheet;
    pageLayout.setPrintArea(rangeOn(worksheet, area));
    pageLayout.orientation = landscape ? "Landscape" : "Portrait";
    // 0 pages tall means as many as it takes.
    pageLayout.zoom = { horizontalFitToPages: pagesWide ?? 1, verticalFitToPages: pagesWide ? 1 : 0 };
  }
}

function applyStyle(range: Excel.Range, style: Rect & CellStyle): void {
  const { format } = range;
  if (style.merge) range.merge();
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = VERTICAL_ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.rule) {
    for (const edge of style.rows > 1 ? (["InsideHorizontal", "EdgeBottom"] as const) : (["EdgeBottom"] as const)) {
      format.borders.getItem(edge).set({ style: "Continuous", weight: "Thin", color: style.rule });
    }
  }
}
