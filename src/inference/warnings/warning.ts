import type { Fit } from "../../fit.js";

/** A reason not to trust a plausible number. */
export interface Warning {
  /** Such as `capped`. It never changes once released. */
  readonly code: string;
  /** What was found, what it does to the answer, and the remedy. */
  readonly message: string;
}

export interface Check {
  readonly code: string;
  /** When it fires, for the reference page. */
  readonly rule: string;
  /** The message, or undefined if all is well. */
  inspect(fit: Fit): string | undefined;
}
