import { EviError } from "../../src/errors.js";
import type { Result } from "../definition.js";

/** Excel may cut an error's message here. */
const LONGEST_MESSAGE = 255;

/** Excel shows a message only with #VALUE! and #N/A. Anything but an EviError is a defect of ours, and says so. */
export function toExcelError(error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof EviError) {
    return new CustomFunctions.Error(error.kind === "invalid" ? invalidValue : notAvailable, shorten(error.message));
  }
  const detail = error instanceof Error ? error.message : String(error);
  return new CustomFunctions.Error(invalidValue, shorten(`EVI failed unexpectedly: ${detail}. Please report this.`));
}

/** Every function may spill, so each is declared to return a matrix. Failed cells become Excel's errors, in place. */
export function toExcelResult(result: Result): unknown[][] {
  if (!Array.isArray(result)) return [[result]];
  for (const row of result as unknown[][]) {
    for (let column = 0; column < row.length; column++) {
      if (row[column] instanceof EviError) row[column] = toExcelError(row[column]);
    }
  }
  return result;
}

/** Messages end with their remedy, so a long one loses the end of its cause instead, unless the remedy is the long part. */
export function shorten(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  const remedy = message.slice(message.lastIndexOf(". ") + 1);
  const kept = remedy.length <= (2 / 3) * LONGEST_MESSAGE ? remedy : "";
  const start = message.slice(0, LONGEST_MESSAGE - kept.length);
  // At a space, since half a number would read as another number.
  return `${start.slice(0, Math.max(start.lastIndexOf(" "), 0)).replace(/[.,;:]$/, "")}…${kept}`;
}
