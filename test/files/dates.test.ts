import fc from "fast-check";
import { expect, it } from "vitest";
import { parseDate } from "../../src/cells/dates.js";
import { runs } from "../support/runs.js";

// 25569 is 1 January 1970 in Excel.
const serialOf = (date) => 25569 + date.getTime() / 86_400_000;
const days = (from, to) =>
  fc
    .integer({ min: Date.parse(from) / 86_400_000, max: Date.parse(to) / 86_400_000 })
    .map((n) => new Date(n * 86_400_000));
const spell = (date, locale, options) => date.toLocaleString(locale, { timeZone: "UTC", ...options });
const NUMERIC = { day: "numeric", month: "numeric", year: "numeric" };

it("reads every unambiguous spelling, in any letter case", () => {
  const spellings = fc.constantFrom(
    (date) => date.toISOString(),
    (date) => date.toISOString().slice(0, 10),
    (date) => date.toUTCString(),
    (date) => spell(date, "ja-JP", NUMERIC),
    (date) => spell(date, "de-DE", NUMERIC),
    ...["en-US", "en-GB", "de-DE", "fr-FR", "it-IT", "nl-NL"].flatMap((locale) =>
      ["long", "short"].map((month) => (date) => spell(date, locale, { ...NUMERIC, month })),
    ),
    (date) => spell(date, "en-US", { dateStyle: "full" }),
  );
  const cases = fc.constantFrom(
    (text) => text,
    (text) => text.toUpperCase(),
  );
  fc.assert(
    fc.property(days("1850-01-01", "2100-12-31"), spellings, cases, (date, spelling, inCase) => {
      expect(parseDate(inCase(spelling(date)))).toEqual({ "day-first": serialOf(date), "month-first": serialOf(date) });
    }),
    { numRuns: runs(600) },
  );
});

it("reads slashes both ways, and two-digit years as Excel does", () => {
  fc.assert(
    fc.property(days("1930-01-01", "2029-12-31"), fc.constantFrom("numeric", "2-digit"), (date, year) => {
      const british = parseDate(spell(date, "en-GB", { ...NUMERIC, year }));
      expect(british["day-first"]).toBe(serialOf(date));
      expect(british["month-first"]).toSatisfy((other) => Number.isNaN(other) === date.getUTCDate() > 12);
      expect(parseDate(spell(date, "en-US", { ...NUMERIC, year }))["month-first"]).toBe(serialOf(date));
    }),
  );
});

it.each([
  ["1980-01-03 18:00", 29223.75],
  ["1/3/1980 6:00:00 PM", 29223.75],
  ["1/3/1980 12:00 AM", 29223],
  ["1980-01-03T06:00:00+01:00", 29223.25],
  ["03JAN1980", 29223],
  ["1980-01", 29221],
])("reads %s", (text, serial) => expect(parseDate(text)["month-first"]).toBe(serial));

it.each(["2023-02-29", "31/04/2024", "13/13/2024", "1.2.3", "1.234.567", "1980", "3 jui 1980", "1980-01-03 25:00"])(
  "takes %s for no date",
  (text) => expect(parseDate(text)).toBeUndefined(),
);

it("gives a date or nothing for any text", () => {
  const pieces = fc.constantFrom(..."0 1 12 31 99 2024 0000 - / . , : T Z pm jan Mon st é".split(" "), " ");
  const texts = fc.oneof(fc.string({ unit: pieces, maxLength: 9 }), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(texts, (text) => {
      const readings = parseDate(text);
      return readings === undefined || Object.values(readings).some(Number.isFinite);
    }),
    { numRuns: runs(3000) },
  );
});
