import { WorkbookError } from "../workbook.js";

/** Stored in workbooks, so it never changes. */
const KEY = "evi.settings";

export async function loadSettings(): Promise<string | undefined> {
  const text: unknown = Office.context.document.settings.get(KEY);
  return typeof text === "string" ? text : undefined;
}

/** Document settings, unlike the workbook's own, can be saved while a cell is being edited. */
export function saveSettings(text: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(KEY, text);
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ status }) => {
      if (status === Office.AsyncResultStatus.Succeeded) return resolve();
      reject(
        new WorkbookError("other", "Your choices could not be saved. If this workbook is read-only, save a copy."),
      );
    }),
  );
}
