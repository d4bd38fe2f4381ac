import { expect, test } from "vitest";
import { freeSheetName } from "../../../playground/workbook/sheet-names.js";

test.each([
  ["Claims", [], "Claims"],
  ["Claims", ["CLAIMS", "claims 2"], "Claims 3"],
  ["'2019/20 [gross]'", [], "2019 20  gross"],
  ["???", [], "Data"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(29)} 2`],
])("%s, beside %j, becomes %s", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});
