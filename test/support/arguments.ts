import fc from "fast-check";
import type { Method } from "../../src/methods/method.js";
import { awkwardValues, column, heavyTailedValues } from "./samples.js";

// Arbitrary things that a formula can hand to a worksheet function.

const EDGES = [0, 1, -1, 2, 3, 0.5, 0.999, 1 - 1e-16, 1e-9, -1e-9, 1e9, -1e9, 1e300, -1e300, 5e-324, Number.MAX_VALUE];

export const anyNumber = fc.oneof(fc.constantFrom(...EDGES), fc.integer({ min: -3, max: 130 }), fc.double());

const anyCell = fc.oneof(
  { weight: 4, arbitrary: anyNumber },
  fc.constantFrom<unknown>(null, undefined, "", " ", true, false, "1,234", "1.5", "(3)", "constructor", "__proto__"),
  fc.constantFrom<unknown>({}, { type: "Error", basicValue: "#N/A" }, { code: "#REF!" }, { basicValue: 2 }),
  fc.string(),
);

const rectangle = fc
  .integer({ min: 1, max: 3 })
  .chain((width) => fc.array(fc.array(anyCell, { minLength: width, maxLength: width }), { maxLength: 6 }));

export const anyArgument = fc.oneof({ weight: 4, arbitrary: anyCell }, rectangle, fc.array(fc.array(anyCell)));

/** Mostly samples that get past the first checks, some of them at the limits of a double. */
export const anyData = fc.oneof(
  { weight: 3, arbitrary: heavyTailedValues(40, 120).map(column) },
  { weight: 3, arbitrary: awkwardValues.map(column) },
  fc
    .tuple(
      heavyTailedValues(40, 120),
      fc.constantFrom(1e-320, 1e-300, 1e300, 1e305),
      fc.array(anyCell, { maxLength: 2 }),
    )
    .map(([values, unit, strays]) => column([...values.map((x) => x * unit).filter(Number.isFinite), ...strays])),
  anyArgument,
);

/** Large counts of draws are slow by request, not by fault. */
const COSTLY = new Set(["draws"]);
const WORDS = ["estimate", "true", "false", "auto", "negative", "jackson", "robust", "fixedb", "clauset", "sqrt"];

/** A method's name, with its own options set to anything. */
export const anyName = (entries: readonly Method<unknown>[]) =>
  fc.constantFrom(...entries).chain(({ name, options }) => {
    const value = fc.option(fc.oneof(anyNumber, fc.constantFrom(...WORDS)), { freq: 2 });
    const settings = Object.keys(options).map((option) =>
      COSTLY.has(option)
        ? fc.constant(`${option}=100`)
        : value.map((text) => (text === null ? "" : `${option}=${text}`)),
    );
    return fc.tuple(...settings).map((texts) => [name, ...texts].join(" "));
  });
