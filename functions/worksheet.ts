import { catalog } from "./catalog.js";
import type { Result } from "./definition.js";
import { evaluate } from "./evaluate.js";

export { EviError } from "../src/errors.js";
export type { Result, ResultCell, Table } from "./definition.js";

/**
 * Every worksheet function by id, with the arguments and results of a cell: `functions.QUANTILE(cells, 0.999, null)`.
 * A failure throws an EviError; a failed cell inside an array is an EviError value.
 */
export const functions: Readonly<Record<string, (...args: unknown[]) => Result>> = Object.freeze(
  Object.fromEntries(catalog.map((definition) => [definition.id, (...args: unknown[]) => evaluate(definition, args)])),
);
