// How Excel stores formulas, which is not how it shows them.
import { isFunction, tokenize } from "@borgar/fx";
import { NAMESPACE } from "../calculation/expression.js";
import { element, list, MICROSOFT, SPREADSHEET } from "./xml.js";

/** Functions newer than Excel 2007 are stored with a prefix. */
const PREFIXES: Readonly<Record<string, string>> = {
  FILTER: "_xlfn._xlws.",
  "NORM.S.DIST": "_xlfn.",
  "NORM.S.INV": "_xlfn.",
  "STDEV.S": "_xlfn.",
  TEXTJOIN: "_xlfn.",
};
const ADD_IN_PREFIX = "_xldudf_";

export interface StoredFormula {
  readonly text: string;
  /** The stored names of the add-in's functions that it calls. */
  readonly addInCalls: readonly string[];
  /** Whether it may spill, on these data or on others. */
  readonly dynamic: boolean;
}

export function storedFormula(formula: string): StoredFormula {
  const tokens = tokenize(formula).slice(1);
  const calls = tokens.filter(isFunction).map(({ value }) => storedName(value));
  const addInCalls = calls.filter((name) => name.startsWith(ADD_IN_PREFIX));
  return {
    text: tokens.map((token) => (isFunction(token) ? storedName(token.value) : token.value)).join(""),
    addInCalls,
    dynamic: addInCalls.length > 0 || calls.includes(storedName("FILTER")),
  };
}

function storedName(name: string): string {
  return name.startsWith(NAMESPACE) ? ADD_IN_PREFIX + name.replaceAll(".", "_") : (PREFIXES[name] ?? "") + name;
}

const METADATA_FLAGS =
  "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";

/** What a cell's cm="1" points to: it makes an array formula a dynamic one. */
export const DYNAMIC_ARRAY_METADATA = element(
  "metadata",
  { xmlns: SPREADSHEET, "xmlns:xda": `${MICROSOFT}/spreadsheetml/2017/dynamicarray` },
  list("metadataTypes", [
    element("metadataType", {
      name: "XLDAPR",
      minSupportedVersion: 120000,
      ...Object.fromEntries(METADATA_FLAGS.split(" ").map((flag) => [flag, true])),
    }),
  ]),
  element(
    "futureMetadata",
    { name: "XLDAPR", count: 1 },
    element(
      "bk",
      {},
      element(
        "extLst",
        {},
        element(
          "ext",
          { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" },
          element("xda:dynamicArrayProperties", { fDynamic: true, fCollapsed: false }),
        ),
      ),
    ),
  ),
  list("cellMetadata", [element("bk", {}, element("rc", { t: 1, v: 0 }))]),
);
