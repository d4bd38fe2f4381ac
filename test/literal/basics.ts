// The files in this folder transcribe the papers' formulas as printed, however slow. They share no code with src/.

export const sum = (from: number, to: number, term: (i: number) => number): number => {
  let total = 0;
  for (let i = from; i <= to; i++) total += term(i);
  return total;
};

export const average = (from: number, to: number, term: (i: number) => number): number =>
  sum(from, to, term) / (to - from + 1);

/** The first i in from..to with the least finite value. */
export function minimiser(from: number, to: number, value: (i: number) => number): number {
  let [best, least] = [NaN, Infinity];
  for (let i = from; i <= to; i++) {
    const candidate = value(i);
    if (Number.isFinite(candidate) && candidate < least) [best, least] = [i, candidate];
  }
  return best;
}

/** [NaN, f(1), …, f(last)]. */
export const tabulate = (last: number, f: (i: number) => number): number[] =>
  Array.from({ length: last + 1 }, (_, i) => (i === 0 ? NaN : f(i)));

/** X[1] ≥ X[2] ≥ … ≥ X[n], the positive values. */
export const orderStatistics = (values: ArrayLike<number>): number[] => [
  NaN,
  ...Array.from(values)
    .filter((x) => x > 0)
    .sort((a, b) => b - a),
];

/** M_j(k), from L = the logarithms of the order statistics. */
export const logMoment = (L: number[], j: number, k: number): number => average(1, k, (i) => (L[i] - L[k + 1]) ** j);

export const hillAt = (L: number[], k: number): number => average(1, k, (i) => L[i] - L[k + 1]);

export const literalHill = (values: ArrayLike<number>, k: number): number =>
  hillAt(orderStatistics(values).map(Math.log), k);

export const middle = (values: number[]) => {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
};

/** Solves Ax = y by Gaussian elimination with pivoting. */
export function solve(A: number[][], y: number[]): number[] {
  const rows = A.map((row, i) => [...row, y[i]]);
  for (let c = 0; c < rows.length; c++) {
    const pivot = rows.slice(c).reduce((best, row) => (Math.abs(row[c]) > Math.abs(best[c]) ? row : best));
    [rows[rows.indexOf(pivot)], rows[c]] = [rows[c], pivot];
    rows.forEach((row, r) => {
      if (r !== c) rows[r] = row.map((entry, j) => entry - (row[c] / pivot[c]) * pivot[j]);
    });
  }
  return rows.map((row, i) => row[rows.length] / row[i]);
}
