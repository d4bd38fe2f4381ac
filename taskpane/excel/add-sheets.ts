import { isFormula } from "../../templates/sheet.js";
import { WorkbookError, type Block, type Sheet } from "../workbook.js";
import { addChart } from "./charts.js";
import { layOut } from "./layout.js";
import { run } from "./run.js";
import { writeBlock } from "./write.js";

export async function addSheets(sheets: readonly Sheet[]): Promise<void> {
  if (sheets.length === 0) return;
  const added: string[] = [];
  try {
    // Every sheet comes first, since formulas and charts refer from one to another.
    await run((context) => addBlankSheets(context, sheets, added));
    await fill(sheets);
    for (const sheet of sheets) await run((context) => finish(context, sheet), sheet.name);
    await run(async (context) => context.workbook.worksheets.getItem(sheets[0].name).activate());
  } catch (error) {
    if (added.length > 0) await takeBack(added, error);
    throw error;
  }
}

/** Notes each sheet once it exists, so that a failure removes these and never one of the user's. */
async function addBlankSheets(context: Excel.RequestContext, sheets: readonly Sheet[], added: string[]): Promise<void> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) {
    const remedy = "Turn off Review > Protect Workbook, or use another workbook.";
    throw new WorkbookError("protected", `This workbook is protected, so no sheet can be added. ${remedy}`);
  }
  const taken = worksheets.items.find(({ name }) =>
    sheets.some((own) => own.name.toLowerCase() === name.toLowerCase()),
  );
  if (taken) throw new WorkbookError("other", `A sheet is already named "${taken.name}". Rename it, then try again.`);
  for (const { name } of sheets) {
    worksheets.add(name);
    await context.sync();
    added.push(name);
  }
}

/** Data goes in before formulas, which are then computed once and not again for every chunk. */
async function fill(sheets: readonly Sheet[]): Promise<void> {
  for (const withFormulas of [false, true]) {
    for (const { name, blocks } of sheets) {
      for (const block of blocks) if (holdsFormulas(block) === withFormulas) await writeBlock(name, block);
    }
  }
}

function holdsFormulas({ cells }: Block): boolean {
  return cells.some((line) => line.some(isFormula));
}

async function finish(context: Excel.RequestContext, sheet: Sheet): Promise<void> {
  const worksheet = context.workbook.worksheets.getItem(sheet.name);
  layOut(worksheet, sheet);
  await context.sync();
  for (const chart of sheet.charts ?? []) await addChart(worksheet, chart);
}

/** The failure may be that the user began to edit a cell, so this waits for the edit to end. */
async function takeBack(names: readonly string[], cause: unknown): Promise<void> {
  try {
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      const sheets = names.map((name) => context.workbook.worksheets.getItemOrNullObject(name));
      await context.sync();
      for (const sheet of sheets) if (!sheet.isNullObject) sheet.delete();
    });
  } catch {
    const list = names.map((name) => `"${name}"`).join(", ");
    throw new WorkbookError("other", `${(cause as Error).message} First delete the unfinished sheets: ${list}.`);
  }
}
