import { mountPane } from "../taskpane/mount.js";
import { DATA_COLUMN } from "./examples/analysis-sheet.js";
import { CLAIM_COUNT, simulatedClaims } from "./examples/simulated-claims.js";
import { wildlifeStrikes } from "./examples/wildlife-strikes.js";
import { YOUR_DATA, yourData } from "./examples/your-data.js";
import { readPastedData } from "./files/paste.js";
import { showErrorMessages } from "./formulas/error-messages.js";
import { registerFunctions } from "./formulas/register.js";
import { followSpillChains } from "./formulas/spill-chains.js";
import { fitGeneralNumbers } from "./general-format.js";
import { connectControls } from "./page/controls.js";
import { element } from "./page/elements.js";
import { reportingErrors } from "./page/notice.js";
import "./page/playground.css";
import { createSpreadsheet, whenDrawn } from "./spreadsheet.js";
import { onCellsChanged } from "./workbook/events.js";
import { UniverWorkbook } from "./workbook/univer-workbook.js";

async function start(): Promise<void> {
  const claims = simulatedClaims();
  const spreadsheet = createSpreadsheet(element("grid"), [claims, wildlifeStrikes(), yourData(YOUR_DATA)]);
  registerFunctions(spreadsheet);
  followSpillChains(spreadsheet);
  fitGeneralNumbers(spreadsheet);
  await whenDrawn(spreadsheet);

  const workbook = new UniverWorkbook(spreadsheet);
  showErrorMessages(spreadsheet);
  readPastedData(spreadsheet, workbook);
  connectControls(workbook);
  workbook.select({ sheet: claims.name, row: 0, column: DATA_COLUMN, rows: CLAIM_COUNT + 1, columns: 1 });
  mountPane(element("pane"), workbook);
  element("loading").remove();

  // The workbook lives only in this page, so after an edit the browser asks before leaving.
  onCellsChanged(spreadsheet, ({ isResult }) => {
    if (!isResult) window.onbeforeunload = (event) => event.preventDefault();
  });
  // For the browser's console, and for tests.
  Object.assign(window, { playground: { ...spreadsheet, workbook } });
}

void reportingErrors(start());
