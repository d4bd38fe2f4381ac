import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { packCells } from "../../../src/cells/grid.js";
import { parseAddress } from "../../support/office/addresses.js";
import { useSession } from "../../support/session.js";
import { openWorkbook } from "./open-workbook.js";

const session = useSession();
const area = (address: string, sheet = "Claims") => ({ sheet, ...parseAddress(address).rect });
const counting = (rows, columns) =>
  Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => r * columns + c));

describe("one workbook", () => {
  const Claims = [[], ["Year", "Loss"], [2001, 5], [2002, 7], [2003, null], [], [null, null, null, "note"]];
  const Mixed = [
    [1.5],
    ["#N/A"],
    [{ error: "#N/A" }],
    [true],
    [null],
    [{ formula: "=1/0", value: { error: "#DIV/0!" } }],
  ];
  let page, excel, workbook, close;
  beforeAll(async () => {
    const sheets = { Claims, Mixed, Long: counting(60_000, 2), Wide: counting(1, 16_384) };
    ({ page, excel, workbook, close } = await openWorkbook(session, { sheets }));
  });
  afterEach(() => excel.configure({ payloadLimit: 5_000_000 }));
  afterAll(() => close());

  /** Whether the area reads as 0, 1, 2… row by row and then blanks, with the progress reported. */
  const readCounting = (where, numbers) =>
    page.evaluate(
      async ([where, numbers]) => {
        const progress = [];
        const { rows, columns, kinds, values } = await window.workbook.read(where, {
          onProgress: (f) => progress.push(f),
        });
        const expected = (at) => (at % rows) * columns + Math.floor(at / rows);
        const right = values.every((x, at) =>
          expected(at) < numbers ? x === expected(at) && !kinds[at] : kinds[at] === 1,
        );
        return { right, cells: values.length, progress };
      },
      [where, numbers],
    );

  test.each([
    [["B:B"], ["B2:B4"]],
    [["3:4"], ["A3:B4"]],
    [["A1:XFD1048576"], ["A2:D7"]],
    [
      ["B3:B9", "C:C", "A:A"],
      ["B3:B4", "A2:A5"],
    ],
    [["F9"], []],
    [[], []],
  ])("the selection %j is cut down to %j", async (selected, used) => {
    await excel.select(...selected);
    expect(await workbook.selection()).toEqual(used.map((address) => area(address)));
  });

  test("the active cell, its region and its format", async () => {
    await excel.select("B3:B9");
    await excel.setNumberFormat("B3", "#,##0");
    expect(await workbook.activeCell()).toEqual(area("B3"));
    expect(await workbook.surroundingRegion(area("B3"))).toEqual(area("A2:B5"));
    expect(await workbook.numberFormat(area("B3:B9"))).toBe("#,##0");
    expect(await workbook.sheetNames()).toEqual(["Claims", "Mixed", "Long", "Wide"]);
    await excel.select();
    await expect(workbook.activeCell()).rejects.toMatchObject({ message: expect.stringContaining("Click a cell") });
  });

  test("errors are told from text that looks like them", async () => {
    const error = (basicValue) => ({ type: "Error", basicValue });
    const expected = packCells([[1.5], ["#N/A"], [error("#N/A")], [true], [null], [error("#DIV/0!")]]);
    expect(await workbook.read(area("A1:A6", "Mixed"))).toEqual(expected);
  });

  test("of whole columns only the used part is fetched, in chunks, and without the cells' types", async () => {
    const types = await excel.timesUsed("ValueTypes");
    const read = await readCounting(area("A:B", "Long"), 120_000);
    expect(read).toEqual({ right: true, cells: 2 * 1_048_576, progress: [5 / 12, 10 / 12, 1] });
    expect(await excel.timesUsed("ValueTypes")).toBe(types);
  });

  test("a whole row is read", async () => {
    expect(await readCounting(area("1:1", "Wide"), 16_384)).toMatchObject({ right: true, cells: 16_384 });
  });

  test("an oversized answer is asked for again in halves", async () => {
    await excel.configure({ payloadLimit: 100_000 });
    const { right, progress } = await readCounting(area("A1:B60000", "Long"), 120_000);
    expect(right).toBe(true);
    expect(progress[0]).toBe(12_500 / 120_000);
  });

  test("what cannot be passed at all is too large", async () => {
    const tooLarge = (message) => ({ problem: "too-large", message: expect.stringContaining(message) });
    await expect(workbook.read(area("A:F"))).rejects.toEqual(tooLarge("6,291,456 cells"));
    await excel.configure({ payloadLimit: 10 });
    await expect(workbook.read(area("A1:B4"))).rejects.toEqual(tooLarge("Select fewer cells"));
  });

  test("an aborted read asks for nothing more", async () => {
    // The read that failed before may have left a chunk under way.
    await excel.settled();
    const before = await excel.timesUsed("Values");
    const outcome = await page.evaluate(
      (where) => {
        const controller = new AbortController();
        const options = { signal: controller.signal, onProgress: () => controller.abort() };
        return window.workbook.read(where, options).catch((error) => error.name);
      },
      area("A1:B60000", "Long"),
    );
    expect(outcome).toBe("AbortError");
    await excel.settled();
    // Of the three chunks, two were asked for before the first arrived.
    expect(await excel.timesUsed("Values")).toBe(before + 2);
  });

  test("a missing sheet and a cell being edited are explained", async () => {
    await expect(workbook.read(area("A1", "Gone"))).rejects.toEqual({
      problem: "missing-sheet",
      message: 'The sheet "Gone" was deleted or renamed. Select the data again.',
    });
    await excel.setEditing(true);
    await expect(workbook.selection()).rejects.toMatchObject({ problem: "editing" });
    await excel.setEditing(false);
  });
});

test("events arrive, even if asked for during an edit; wait while the pane is closed; and stop when told", async () => {
  const options = { sheets: { Claims: [], Other: [] }, editing: true };
  const { page, excel, close } = await openWorkbook(session, options);
  await page.evaluate(`window.heard = []; window.stops = [
    workbook.onSelectionChanged(() => heard.push("selection")),
    workbook.onCellsChanged((sheet) => heard.push(sheet ?? "somewhere")),
  ]`);
  const heardAfter = async (...actions) => {
    for (const action of actions) await action().then(() => excel.settled());
    return page.evaluate("heard.splice(0)");
  };
  const [select, edit] = [() => excel.select("B2"), () => excel.setCells("Claims!A1", [[1]])];
  await excel.settled();
  await heardAfter(() => excel.setEditing(false));
  const recalculate = () => excel.setCells("Other!A1", [[2]], "calculated");
  const deleteSheet = () => excel.deleteSheet("Other");
  expect(await heardAfter(select, edit, recalculate, deleteSheet)).toEqual([
    "selection",
    "Claims",
    "Other",
    "somewhere",
  ]);
  expect(await heardAfter(() => excel.showPane(false), select, select, edit, edit)).toEqual([]);
  expect(await heardAfter(() => excel.showPane(true))).toEqual(["selection", "somewhere"]);
  expect(await heardAfter(() => excel.showPane(false), select)).toEqual([]);
  await page.mouse.move(5, 5);
  await expect.poll(() => heardAfter(), { timeout: 15_000 }).toEqual(["selection"]);
  expect(await heardAfter(() => page.evaluate("stops.forEach((stop) => stop())"), select, edit)).toEqual([]);
  await close();
});

// Only the library for Windows passes on the simulated host's theme.
const hasTheme = (process.env.EVI_PLATFORM ?? "windows") === "windows";
const WITH_THEME = [
  ["light", "dark", "light"],
  ["gray", "light", "dark"],
] as const;

test.each([...(hasTheme ? WITH_THEME : []), ["none", "dark", "dark"] as const])(
  "Office's theme %s on a %s system is %s",
  async (theme, colorScheme, expected) => {
    const culture = { name: "de-DE_phoneb", decimalSeparator: ",", thousandsSeparator: "'" };
    const { excel, workbook, close } = await openWorkbook(session, { theme, culture, context: { colorScheme } });
    const appearance = { theme: expected, locale: "de-DE", decimalSeparator: ",", thousandsSeparator: "'" };
    expect(await workbook.appearance()).toEqual(appearance);
    await excel.setEditing(true);
    expect(await workbook.appearance()).toEqual({ ...appearance, thousandsSeparator: "." });
    await close();
  },
);
