import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalog } from "../../functions/catalog.js";
import { functions } from "../../functions/worksheet.js";
import { attempt, EviError } from "../../src/errors.js";
import { estimators } from "../../src/estimators/index.js";
import { intervalMethods } from "../../src/inference/intervals/index.js";
import { plots } from "../../src/plots/index.js";
import { selectors } from "../../src/selectors/index.js";
import { distributions } from "../../src/simulate/index.js";
import { anyArgument, anyData, anyName, anyNumber } from "../support/arguments.js";
import { runs } from "../support/runs.js";

const numRuns = runs(100);

const small = fc.integer({ min: 1, max: 60 });
const chance = fc.constantFrom(0.5, 0.9, 0.999, 1 - 1e-12);

/** A column as long as the first argument. */
const beside = (cellAt) => (first) => Array.from({ length: first?.length ?? 50 }, (_, row) => [cellAt(row)]);
const anyDates = fc
  .tuple(fc.constantFrom(-400, 1950, 40_000, 2_958_400), fc.constantFrom(0, 1 / 24, 1, -1, 7, 30.4, 365))
  .map(([start, step]) => beside((row) => start + step * row));

/** What gets past each parameter's own check, so that the computation behind it is reached. */
const PLAUSIBLE = {
  data: anyData,
  k: fc.oneof(small, anyName(selectors.entries)),
  selector: anyName(selectors.entries),
  estimator: anyName(estimators.entries),
  method: anyName(intervalMethods.entries),
  plot: anyName(plots.entries),
  distribution: anyName(distributions.entries),
  level: chance,
  confidence: chance,
  n: fc.constantFrom(130, 1000, 2 ** 53 - 1),
  draws: fc.constant(100),
  points: small,
  dates: anyDates,
  details: fc.boolean(),
  losses: anyData,
  prices: anyData,
  var: anyNumber.map((size) => beside((row) => (row < 5 ? "" : size))),
  filter: fc.constantFrom("ewma", "ewma lambda=0.5", "garch", "none"),
};

function argumentsOf({ parameters }) {
  const each = parameters.map(({ name, optional }) =>
    fc.oneof(
      { weight: 8, arbitrary: PLAUSIBLE[name] ?? fc.oneof(small, anyNumber) },
      { weight: optional ? 8 : 0, arbitrary: fc.constant(null) },
      anyArgument,
    ),
  );
  return fc.tuple(...each).map((args) => args.map((arg) => (typeof arg === "function" ? arg(args[0]) : arg)));
}

const BROKEN_WORDING = /NaN|Infinity|∞|undefined[^ :,.]|\[object/;

function expectSound(cell, args) {
  if (typeof cell === "number") return expect(Number.isFinite(cell)).toBe(true);
  const text = cell instanceof EviError ? cell.message : cell;
  expect(["string", "boolean"]).toContain(typeof text);
  // A message may quote the user's own text.
  if (BROKEN_WORDING.test(text)) expect(JSON.stringify(args), text).toMatch(BROKEN_WORDING);
  if (cell instanceof EviError) expect(text).toMatch(/^\S.{15,}[.?]$/s);
}

describe("any arguments give a finite result or our own error", () => {
  it.each(catalog)("$id", (definition) => {
    fc.assert(
      fc.property(argumentsOf(definition), (args) => {
        const result = attempt(() => functions[definition.id](...args));
        if (!Array.isArray(result)) return void expectSound(result, args);
        expect(new Set(result.map((row) => row.length)).size).toBe(1);
        for (const cell of result.flat()) if (!Number.isFinite(cell)) expectSound(cell, args);
      }),
      { numRuns, endOnFailure: true },
    );
  });
});

describe.each(Object.entries({ estimators, selectors, distributions }))("names of %s", (_, registry) => {
  it("parse or fail with our own error", () => {
    const pieces = registry.entries.flatMap(({ name, options }) => [name, ...Object.keys(options)]);
    const unit = fc.constantFrom(...pieces, ..." =,;-.019e\t", "constructor", "__proto__", "toString");
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit }), fc.string({ unit: "binary" })), (text) => {
        const parsed = attempt(() => registry.parse(text));
        return parsed instanceof EviError || text.trim().toLowerCase().startsWith(parsed.name);
      }),
      { numRuns: 10 * numRuns },
    );
  });

  it("read back from their label, in capitals, padded, and with decimal commas", () => {
    fc.assert(
      fc.property(anyName(registry.entries), (text) => {
        const parsed = attempt(() => registry.parse(text));
        if (parsed instanceof EviError) return;
        const retyped = ` ${parsed.label.toUpperCase().replaceAll(".", ",").replaceAll("=", " = ")} `;
        expect(registry.parse(retyped).label).toBe(parsed.label);
      }),
      { numRuns: 3 * numRuns },
    );
  });
});
