import { emptyPath } from "./summaries.js";

/** For each k up to `last`, the least-squares slope of y_1..y_k on −ln j, where step(j) = y_j − y_{j+1}. */
export function rankSlopes(last: number, step: (j: number) => number): Float64Array {
  const slopes = emptyPath(last);
  // Welford's update, on the distances of the two means above the newest point, so that nothing cancels.
  for (let k = 2, xGap = 0, yGap = 0, squares = 0, products = 0; k <= last; k++) {
    const dx = xGap + Math.log1p(1 / (k - 1));
    const dy = yGap + step(k - 1);
    xGap = (dx * (k - 1)) / k;
    yGap = (dy * (k - 1)) / k;
    squares += dx * xGap;
    products += dx * yGap;
    slopes[k] = products / squares;
  }
  return slopes;
}
