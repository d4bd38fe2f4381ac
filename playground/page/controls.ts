import { DATA_COLUMN } from "../examples/analysis-sheet.js";
import { YOUR_DATA, yourData } from "../examples/your-data.js";
import { openFile } from "../files/open.js";
import { freeSheetName } from "../workbook/sheet-names.js";
import type { UniverWorkbook } from "../workbook/univer-workbook.js";
import { element } from "./elements.js";
import { dismissNotice, reportingErrors, tell } from "./notice.js";

/** Makes the header's buttons work, and opens files that are dropped on the page. */
export function connectControls(workbook: UniverWorkbook): void {
  const chooser = element<HTMLInputElement>("file");
  const open = async (files: readonly File[]): Promise<void> => {
    for (const file of files) await openFile(workbook, file);
  };
  chooser.addEventListener("change", () => {
    void reportingErrors(open([...(chooser.files ?? [])]));
    chooser.value = "";
  });
  const onFileDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void reportingErrors(open([...event.dataTransfer.files]));
  };
  addEventListener("dragover", onFileDrag, { capture: true });
  addEventListener("drop", onFileDrag, { capture: true });

  element("open").addEventListener("click", () => chooser.click());
  element("paste").addEventListener("click", () => void reportingErrors(offerPasteSheet(workbook)));
  element("notice-close").addEventListener("click", () => {
    dismissNotice();
    workbook.focus();
  });
  element<HTMLFieldSetElement>("actions").disabled = false;
}

/** Goes to a sheet that waits for data, and adds one if the first has some, so that old and new rows never mix. */
async function offerPasteSheet(workbook: UniverWorkbook): Promise<void> {
  const names = await workbook.sheetNames();
  const corner = { sheet: YOUR_DATA, row: 0, column: DATA_COLUMN, rows: 1, columns: 1 };
  const waiting = names.includes(YOUR_DATA) && (await workbook.surroundingRegion(corner)).rows === 1;
  const sheet = waiting ? YOUR_DATA : freeSheetName(YOUR_DATA, names);
  if (!waiting) await workbook.addSheets([yourData(sheet)]);
  workbook.select({ ...corner, sheet });
  tell("done", "Copy your data, then press Ctrl+V or ⌘V.");
}
