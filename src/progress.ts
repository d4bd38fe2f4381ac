/** Receives the share of a long computation that is done, from 0 to 1. Throwing from it abandons the work. */
export type ProgressListener = (fraction: number) => void;

let listener: ProgressListener | undefined;

/** Runs synchronous work with a listener for the progress of the long loops inside it. */
export function withProgress<T>(onProgress: ProgressListener | undefined, work: () => T): T {
  const outer = listener;
  listener = onProgress;
  try {
    return work();
  } finally {
    listener = outer;
  }
}

export function reportProgress(fraction: number): void {
  listener?.(fraction);
}

/** Runs step `index` of `steps`, so that whatever it reports counts as that slice of the whole. */
export function progressStep<T>(index: number, steps: number, work: () => T): T {
  const outer = listener;
  const result = withProgress(outer && ((fraction) => outer((index + fraction) / steps)), work);
  reportProgress((index + 1) / steps);
  return result;
}
