import type { Rect } from "./sheet.js";

/** 0 is A, 26 is AA. */
export function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** "B2:B9", or "$B$2:$B$9" when anchored. */
export function address({ row, column, rows, columns }: Rect, anchored = false): string {
  const mark = anchored ? "$" : "";
  const cell = (r: number, c: number): string => `${mark}${columnName(c)}${mark}${r + 1}`;
  return rows * columns === 1
    ? cell(row, column)
    : `${cell(row, column)}:${cell(row + rows - 1, column + columns - 1)}`;
}

/** An anchored reference for a formula. The sheet's name is always quoted, so no name can be read as anything else. */
export function reference(sheet: string, rect: Rect): string {
  return `'${sheet.replaceAll("'", "''")}'!${address(rect, true)}`;
}

/** Text as a literal in a formula. */
export function textLiteral(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
