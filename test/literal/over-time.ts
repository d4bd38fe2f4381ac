import { average, hillAt, orderStatistics, sum } from "./basics.js";

const hill = (values: number[], k: number) => hillAt(orderStatistics(values).map(Math.log), k);

/** Schneider 2021, eq. 22, for positive values in time order. `reach` is nh, and the window is centred on row ns. */
export function literalLocalHill(values: number[], centre: number, reach: number, k: number): number {
  const window = values.filter((_, i) => Math.abs(i + 1 - centre) <= reach);
  const localK = Math.floor((2 * k * reach) / values.length);
  const threshold = orderStatistics(window)[localK + 1];
  return sum(0, window.length - 1, (i) => Math.max(Math.log(window[i]) - Math.log(threshold), 0)) / localK;
}

/** k·T4 of Einmahl, de Haan and Zhou 2016, for values in time order. */
export function literalTrendStatistic(values: number[], k: number, m: number): number {
  const u = orderStatistics(values)[k + 1];
  const exceeding = (rows: number) => values.slice(0, rows).filter((x) => x > u).length;
  const cut = (j: number) => {
    let rows = values.length;
    while (exceeding(rows) / k > j / m + 1e-12) rows--;
    return j === 0 ? 0 : rows;
  };
  const block = (j: number) => hill(values.slice(cut(j - 1), cut(j)), Math.floor(k / m));
  return k * average(1, m, (j) => (block(j) / hill(values, k) - 1) ** 2);
}
