import { EviError } from "../errors.js";
import { counted, showNumber } from "../wording.js";
import type { Sample } from "./sample.js";

/** The n of exceedance probabilities: the number stated, if any, else every number read. */
export function observationCount(sample: Sample, stated?: number): number {
  const { census, doubtfulZeros } = sample.reading;
  if (stated === undefined) {
    if (doubtfulZeros === 0) return sample.count;
    throw new EviError(
      `data ends in ${counted(doubtfulZeros, "zero")}, which may be blank cells that arrived as 0, and the result ` +
        "depends on which they are. Select the exact range, or pass n = COUNT(range).",
    );
  }
  const nonZero = sample.count - census.zeros;
  if (!Number.isSafeInteger(stated) || stated < nonZero) {
    throw new EviError(
      `n is ${showNumber(stated)}, but it must be a whole number no smaller than the ${counted(nonZero, "non-zero value")} ` +
        `in data. Pass the number of all observations${census.textNumbers > 0 ? " (COUNT misses numbers stored as text)" : ""}, or leave n out.`,
    );
  }
  return stated;
}
