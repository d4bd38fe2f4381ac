import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseNumberText } from "../../../src/cells/number-text.js";
import { runs } from "../../support/runs.js";

describe("numbers stored as text", () => {
  it.each([
    ["1234.5", 1234.5, NaN],
    ["1,234.50", 1234.5, NaN],
    ["1.234,50", NaN, 1234.5],
    ["1 234,5", NaN, 1234.5],
    ["1\u202f234\u00a0567,5 €", NaN, 1234567.5],
    ["1’234.5", 1234.5, NaN],
    ["12,34,567", 1234567, NaN],
    ["1.234,50-", NaN, -1234.5],
    ["１２．５", 12.5, NaN],
    ["1,234", 1234, 1.234],
    ["0,123", NaN, 0.123],
    ["1234,567", NaN, 1234.567],
    ["$1,200", 1200, 1.2],
    ["EUR 1.234,50", NaN, 1234.5],
    ["1,234.50 USD", 1234.5, NaN],
    ["(CHF 1'200.50)", -1200.5, NaN],
    ["US$950", 950, 950],
    ["1.152,-", NaN, 1152],
    ["042.5", 42.5, NaN],
    ["-$5", -5, -5],
    ["$-5", -5, -5],
    ["(300)", -300, -300],
    ["$ (1,200.00)", -1200, NaN],
    ["(2.5%)", -0.025, NaN],
    ["5%", 0.05, 0.05],
    ["1,1 %", NaN, 0.011],
    ["−7", -7, -7],
    [" +.5 ", 0.5, NaN],
    ["1.2E3", 1200, NaN],
    ["1e-3", 0.001, 0.001],
    ["-0", 0, 0],
  ])("reads %s", (text, point, comma) => {
    expect(parseNumberText(text)).toEqual({ point, comma });
  });

  it.each([
    ...["2020-01-02", "1/2/2020", "1.2.2020", "12.03.20", "31.12.", "1 2 2020", "03.2020", "12:30", "1-2", "Jan 2020"],
    ...[
      "00123",
      "A123",
      "CAD1234",
      "TOP 10",
      "12E3",
      "0x1F",
      "4111111111111111",
      "555 1234",
      "#12",
      "Q1",
      "1,2,3",
      "1,23.4",
      "1,234 567",
    ],
    ...["", " ", "-", ".", "%", "$", "()", "Infinity", "NaN", "1e999", "--5", "(-5)", "$5%", "1.2m", ">500", "1_000"],
  ])("leaves %j as text", (text) => {
    expect(parseNumberText(text)).toBeUndefined();
  });

  it("reads back what Intl writes, in any of these locales", () => {
    const marks = { "en-US": "point", "en-IN": "point", "de-CH": "point", "de-DE": "comma", "fr-FR": "comma" };
    const styles = [{}, { style: "currency", currency: "EUR", currencyDisplay: "narrowSymbol" }] as const;
    const formats = Object.entries(marks).flatMap(([locale, mark]) =>
      styles.map((style) => ({ mark, format: new Intl.NumberFormat(locale, style).format })),
    );
    fc.assert(
      fc.property(fc.integer({ min: -1e13, max: 1e13 }), fc.constantFrom(...formats), (cents, { mark, format }) => {
        const text = format(cents / 100).replace("EUR", "€");
        expect(parseNumberText(text)?.[mark], text).toBe(cents / 100);
      }),
      { numRuns: runs(1000) },
    );
  });

  it("never reads a date as a number", () => {
    const locales = ["en-US", "en-GB", "de-DE", "sv-SE", "nl-NL", "cs-CZ", "hu-HU", "fi-FI"];
    const formats = locales.flatMap((locale) =>
      [{}, { dateStyle: "short" } as const].map((style) => new Intl.DateTimeFormat(locale, style).format),
    );
    const dates = fc.date({ min: new Date(1900, 0), max: new Date(2100, 0), noInvalidDate: true });
    fc.assert(
      fc.property(dates, fc.constantFrom(...formats), (date, format) => parseNumberText(format(date)) === undefined),
      { numRuns: runs(1000) },
    );
  });

  it("gives any other text a finite value or none", () => {
    const nearNumbers = fc.string({ unit: fc.constantFrom(..."0123456789.,' -+−()$€%eE"), maxLength: 10 });
    fc.assert(
      fc.property(fc.oneof(nearNumbers, fc.string({ unit: "binary" })), (text) => {
        const values = Object.values(parseNumberText(text) ?? { point: 0 });
        return values.some(Number.isFinite) && values.every((value) => Math.abs(value) !== Infinity);
      }),
      { numRuns: runs(5000) },
    );
  });
});
