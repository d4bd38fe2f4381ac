import fc from "fast-check";
import { expect, it } from "vitest";
import { readFile } from "../../files/index.js";
import { attempt, EviError } from "../../src/errors.js";
import { workbookParts, zip } from "./workbooks.js";
import { runs } from "../support/runs.js";

/** Any other exception passes through `attempt` and fails the test. */
function readsOrRefuses(bytes) {
  const sheets = attempt(() => readFile(bytes, "file"));
  if (sheets instanceof EviError) return;
  for (const { cells, columns } of sheets) {
    const numbers = cells.flat().map((cell) => (cell?.type === "Date" ? cell.basicValue : cell));
    expect(cells.filter((row) => row.length !== columns.length)).toEqual([]);
    expect(numbers.filter((cell) => cell === undefined || (typeof cell === "number" && !isFinite(cell)))).toEqual([]);
  }
}

const holdsFor = (bytes, usual) => fc.assert(fc.property(bytes, readsOrRefuses), { numRuns: runs(usual) });
const PARTS = workbookParts(
  '<row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2" s="1"><v>1.5</v></c><c r="B2"><f>A2</f></c></row>',
  "<si><t>loss</t></si>",
);

it("reads or refuses arbitrary bytes", () => {
  const starts = fc.constantFrom([], [0xff, 0xfe], [0xef, 0xbb, 0xbf], [0x50, 0x4b, 3, 4]);
  holdsFor(
    fc.tuple(starts, fc.uint8Array({ maxLength: 200 })).map(([a, b]) => Uint8Array.of(...a, ...b)),
    500,
  );
});

it("reads or refuses anything made of the pieces of a CSV file", () => {
  const unit = fc.constantFrom(
    ...',;\t\n\n\n"=. -'.split(""),
    "sep=",
    "1",
    "234",
    "2019",
    "1e999",
    "1/2/2024",
    "loss",
    "#N/A",
  );
  holdsFor(
    fc.string({ unit, maxLength: 40, size: "max" }).map((text) => Buffer.from(text)),
    1500,
  );
});

it("reads or refuses a workbook with changed bytes", () => {
  const original = zip(PARTS);
  const changes = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  holdsFor(
    changes.map((pairs) => Object.assign(Uint8Array.from(original), Object.fromEntries(pairs))),
    700,
  );
});

it("reads or refuses a workbook with changed XML", () => {
  const inserts = fc.constantFrom(
    "",
    "<",
    ">",
    '"',
    "&",
    "-",
    "9",
    "e999",
    ".5",
    "Z",
    "</c>",
    "<row>",
    "<!--",
    "<c><v>1</v></c>",
  );
  const changed = fc
    .tuple(fc.constantFrom(...Object.keys(PARTS)), fc.nat(999), fc.nat(4), inserts)
    .map(([path, place, cut, insert]) => {
      const at = place % PARTS[path].length;
      return zip({ ...PARTS, [path]: PARTS[path].slice(0, at) + insert + PARTS[path].slice(at + cut) }, 0);
    });
  holdsFor(changed, 700);
});

it("gives back the numbers of any table, however it is saved", () => {
  const amounts = fc.array(
    fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
    { minLength: 1, maxLength: 30 },
  );
  const dialects = fc.constantFrom([",", "en-US"], ["\t", "en-US"], [";", "de-DE"], ["\t", "fr-FR"], [";", "de-CH"]);
  const titles = fc.constantFrom("", "Claims, 2024\n", "Claims\n\n", "\n\n");
  const encodings = fc.constantFrom("utf8", "utf16le");
  fc.assert(
    fc.property(
      amounts,
      dialects,
      titles,
      encodings,
      fc.boolean(),
      (numbers, [delimiter, locale], title, encoding, useGrouping) => {
        const { format } = new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: 2 });
        const rows = numbers.map(
          (x) => `2024-01-31${delimiter}${format(x).includes(delimiter) ? `"${format(x)}"` : format(x)}`,
        );
        const text = `\ufeff${title}date${delimiter}loss\r\n${rows.join("\r\n")}`;
        const [{ cells, firstDataRow }] = readFile(Buffer.from(text, encoding), "file");
        expect(cells.slice(firstDataRow).map((row) => row[1])).toEqual(numbers);
      },
    ),
    { numRuns: runs(200) },
  );
});
