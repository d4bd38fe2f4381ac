import fc from "fast-check";
import { expect, test } from "vitest";
import { shorten } from "../../../functions/excel/errors.js";

test("a message that fits is left alone", () => {
  const message = `${"x".repeat(245)}. Mend it.`;
  expect(shorten(message)).toBe(message);
});

test("a long message keeps its remedy, and no half of a number", () => {
  const short = shorten(`The values are ${"1,234.56, ".repeat(40)}and more. Use k ≥ 20.`);
  expect(short).toMatch(/^The values are (1,234\.56, )+1,234\.56… Use k ≥ 20\.$/);
});

test("a long list of choices is cut, and the cause kept", () => {
  expect(shorten(`There is no selector "x". Choose from ${"samsee, ".repeat(40)}sqrt.`)).toMatch(
    /^There is no selector "x"\. Choose from (samsee, )+samsee…$/,
  );
});

test("no message is longer than Excel allows", () => {
  const words = fc.array(fc.constantFrom("word ", "end. ", "x".repeat(90)), { maxLength: 200, size: "max" });
  fc.assert(fc.property(words, (parts) => shorten(parts.join("")).length <= 255));
});
