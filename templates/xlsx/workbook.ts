import { reference } from "../addresses.js";
import { calculate, type Calculation } from "../calculation/calculate.js";
import type { Sheet } from "../sheet.js";
import { chartXml } from "./chart.js";
import { drawingXml } from "./drawing.js";
import { DYNAMIC_ARRAY_METADATA, storedFormula } from "./formulas.js";
import { relationshipId, zipPackage, type Part } from "./package.js";
import { Styles } from "./styles.js";
import { webExtensionPart, type AddIn } from "./web-extension.js";
import { worksheetXml } from "./worksheet.js";
import { element, escapeXml, RELATIONSHIPS, SPREADSHEET } from "./xml.js";

/** Current Excel's. On opening a file with an older number it recalculates, which without the add-in loses the values. */
const CALCULATION_ENGINE = 191_029;

/** The sheets as an .xlsx file, with every formula's result cached. */
export function writeWorkbook(sheets: readonly Sheet[], addIn: AddIn): Uint8Array {
  const calculation = calculate(sheets);
  const styles = new Styles();
  const worksheets = sheets.map((sheet, index) => {
    const xml = worksheetXml(sheet, calculation.sheet(sheet.name), styles, index === 0);
    return part(
      `worksheets/sheet${index + 1}`,
      "spreadsheetml.worksheet",
      "worksheet",
      xml,
      drawings(sheet, index, calculation),
    );
  });
  const calls = sheets
    .flatMap(({ name }) => calculation.sheet(name).formulas)
    .flatMap(({ formula }) => storedFormula(formula).addInCalls);
  return zipPackage([
    part("workbook", "spreadsheetml.sheet.main", "officeDocument", workbookXml(sheets), [
      ...worksheets,
      part("styles", "spreadsheetml.styles", "styles", styles.xml()),
      part("metadata", "spreadsheetml.sheetMetadata", "sheetMetadata", DYNAMIC_ARRAY_METADATA),
    ]),
    webExtensionPart(addIn, [...new Set(calls)].sort()),
  ]);
}

function part(name: string, type: string, relationship: string, xml: string, related?: Part[]): Part {
  const contentType = `application/vnd.openxmlformats-officedocument.${type}+xml`;
  return { path: `xl/${name}.xml`, contentType, relationship: `${RELATIONSHIPS}/${relationship}`, xml, related };
}

function drawings({ charts = [] }: Sheet, sheetIndex: number, calculation: Calculation): Part[] {
  const parts = charts.map((chart, index) =>
    part(
      `charts/chart${sheetIndex + 1}_${index + 1}`,
      "drawingml.chart",
      "chart",
      chartXml(chart, calculation.sheet(chart.dataSheet).values),
    ),
  );
  return parts.length > 0
    ? [part(`drawings/drawing${sheetIndex + 1}`, "drawing", "drawing", drawingXml(charts), parts)]
    : [];
}

function workbookXml(sheets: readonly Sheet[]): string {
  const printAreas = sheets.flatMap(({ name, print }, localSheetId) =>
    print
      ? [element("definedName", { name: "_xlnm.Print_Area", localSheetId }, escapeXml(reference(name, print.area)))]
      : [],
  );
  return element(
    "workbook",
    { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS },
    element(
      "bookViews",
      {},
      element("workbookView", { xWindow: 0, yWindow: 0, windowWidth: 28_800, windowHeight: 16_000 }),
    ),
    element(
      "sheets",
      {},
      sheets.map(({ name }, index) => element("sheet", { name, sheetId: index + 1, "r:id": relationshipId(index) })),
    ),
    printAreas.length > 0 && element("definedNames", {}, printAreas),
    element("calcPr", { calcId: CALCULATION_ENGINE }),
  );
}
