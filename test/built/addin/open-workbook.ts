import { buildSync } from "esbuild";
import type { Workbook } from "../../../taskpane/workbook.js";
import { openAddin, type AddinOptions } from "../../support/office/index.js";

const { text: body } = buildSync({
  stdin: {
    resolveDir: "taskpane/excel",
    contents: `
      import { excelWorkbook } from "./excel-workbook.js";
      import { watchVisibility } from "./visibility.js";
      Office.onReady(watchVisibility);
      window.workbook = excelWorkbook;`,
  },
  bundle: true,
  write: false,
}).outputFiles[0];

/** The add-in with Excel's Workbook in place of the pane. A WorkbookError rejects with its problem and message. */
export async function openWorkbook({ browser, site }, options: AddinOptions = {}) {
  const prepare = (page) =>
    page.route("**/scripts/taskpane.*.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  const addin = await openAddin(browser, site, { ...options, prepare });
  const method =
    (name) =>
    async (...args) => {
      const call = `workbook.${name}(...${JSON.stringify(args)})`;
      const failed = "({ problem, message }) => ({ failure: { problem, message } })";
      const { value, failure } = await addin.page.evaluate(`${call}.then((value) => ({ value }), ${failed})`);
      if (failure) throw failure;
      return value;
    };
  return { ...addin, workbook: new Proxy({}, { get: (_, name) => method(name) }) as Workbook };
}
