import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { aimFormulas } from "../examples/your-data.js";
import { reportingErrors, tell } from "../page/notice.js";
import type { Spreadsheet } from "../spreadsheet.js";
import type { UniverWorkbook } from "../workbook/univer-workbook.js";
import { amountColumns, dataAreas, place } from "./place.js";
import { doubtsIn, readAndAsk } from "./read.js";

/**
 * Rows of data from other programs are read like a file. Univer would leave a line of CSV in one cell, and take 1.234
 * from a German spreadsheet for a little over one. Its own copies, formulas and single lines stay its business.
 */
export function readPastedData({ services }: Spreadsheet, workbook: UniverWorkbook): void {
  const clipboard = services.get(ISheetClipboardService);
  const [byKeys, byMenu] = [clipboard.legacyPaste.bind(clipboard), clipboard.paste.bind(clipboard)];
  const paste = (text: string, html: string): Promise<boolean> =>
    reportingErrors(pasteData(workbook, text, /<table/i.test(html))).then(() => true);

  clipboard.legacyPaste = (html = "", text = "", ...rest) =>
    isForeignData(text, html) ? paste(text, html) : byKeys(html, text, ...rest);
  clipboard.paste = async (item, ...rest) => {
    const [text, html] = await Promise.all(
      ["text/plain", "text/html"].map(async (type) =>
        item.types.includes(type) ? (await item.getType(type)).text() : "",
      ),
    );
    return isForeignData(text, html) ? paste(text, html) : byMenu(item, ...rest);
  };
}

function isForeignData(text: string, html: string): boolean {
  return text.trim().includes("\n") && !html.includes("data-copy-id") && !/(^|\t)=/m.test(text);
}

async function pasteData(workbook: UniverWorkbook, text: string, fromTable: boolean): Promise<void> {
  const corner = await workbook.activeCell();
  const bytes = new TextEncoder().encode(text);
  const [table] = (await readAndAsk(bytes, '"Pasted data"', fromTable ? { delimiter: "\t" } : {})) ?? [];
  if (!table) return;
  const { block, styles } = place(table, corner);
  await workbook.write(corner.sheet, block, styles);
  // Of several columns the pane takes the last, so the formulas do too.
  const amounts = amountColumns(table, corner);
  const last = amounts.at(-1);
  const aimed = last && (await aimFormulas(workbook, corner.sheet, last.column));
  workbook.select(...dataAreas(table, corner));

  const warnings = doubtsIn([table]).map(({ message }) => message);
  if (aimed && amounts.length > 1) {
    const labels = amounts.map(({ label }) => label).join(", ");
    warnings.push(`Several columns hold amounts: ${labels}. The formulas read the last; a yellow cell changes that.`);
  }
  const below = { ...corner, row: corner.row + table.cells.length, columns: table.columns.length };
  if (!(await workbook.isEmpty(below))) {
    warnings.push(`Older data goes on below the paste, from row ${below.row + 1}. Clear it if it does not belong.`);
  }
  if (warnings.length > 0) tell("warning", warnings.join(" "));
  else tell("done", `Pasted ${table.cells.length.toLocaleString("en-US")} rows.`);
}
