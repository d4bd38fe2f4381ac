import { EviError, type ErrorKind } from "../../src/errors.js";

/** Structured cloning turns an EviError into a bare Error, so it crosses as plain data. */
interface PlainError {
  readonly eviError: ErrorKind;
  readonly message: string;
}

/** What a worker's method answers. */
export type Envelope = { readonly value: unknown } | { readonly failure: PlainError };

/** What a worker posts, beside its answers, during long work. */
export interface ProgressMessage {
  readonly progress: number;
}

/** Runs work in the worker. An EviError survives whether it is thrown or lies inside arrays and plain objects. */
export function seal(work: () => unknown): Envelope {
  try {
    return { value: replaceWithin(work(), (item) => (item instanceof EviError ? toPlain(item) : undefined)) };
  } catch (error) {
    if (error instanceof EviError) return { failure: toPlain(error) };
    throw error;
  }
}

export function unseal(envelope: Envelope): unknown {
  if ("failure" in envelope) throw fromPlain(envelope.failure);
  return replaceWithin(envelope.value, (item) => ("eviError" in item ? fromPlain(item as PlainError) : undefined));
}

function toPlain({ kind, message }: EviError): PlainError {
  return { eviError: kind, message };
}

function fromPlain({ eviError, message }: PlainError): EviError {
  return new EviError(message, eviError);
}

/** The value with replacements. The original stays as it is, since the worker may remember it. */
function replaceWithin(value: unknown, replace: (item: object) => object | undefined): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    return value.some((item) => typeof item === "object") ? value.map((item) => replaceWithin(item, replace)) : value;
  }
  const replacement = replace(value);
  if (replacement || Object.getPrototypeOf(value) !== Object.prototype) return replacement ?? value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaceWithin(item, replace)]));
}
