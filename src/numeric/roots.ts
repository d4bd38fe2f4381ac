const MOST_HALVINGS = 200;

/** Where an increasing function crosses zero between low and high, to the last digit. */
export function bisect(increasing: (x: number) => number, low: number, high: number): number {
  let middle = (low + high) / 2;
  for (let step = 0; step < MOST_HALVINGS && low < middle && middle < high; step++) {
    if (increasing(middle) < 0) low = middle;
    else high = middle;
    middle = (low + high) / 2;
  }
  return middle;
}
