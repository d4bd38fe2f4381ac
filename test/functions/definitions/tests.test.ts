import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EviError, functions } from "../../../functions/worksheet.js";
import { attempt } from "../../../src/errors.js";
import { chiSquareSurvival } from "../../../src/numeric/special.js";
import { seededUniform } from "../../../src/simulate/random.js";
import { literalLocalHill, literalTrendStatistic } from "../../literal/over-time.js";
import { awkwardValues, BASE, column, draw } from "../../support/samples.js";
import { runs } from "../../support/runs.js";

const { RATIO_TEST, LOCAL, TREND_TEST, GAMMA_CI, HILL, SAMSEE } = functions;

const values = draw("frechet", 601);
const data = column(values);
const uniform = seededUniform(3);
/** Unsorted and uneven, with some fifteen rows to each date. */
const dates = values.map(() => 40_000 + Math.floor(40 * uniform()) ** 2);

describe("RATIO_TEST", () => {
  test("gives its verdict as a table, at SAMSEE's k by default", () => {
    const [header, row] = RATIO_TEST(data, null, null, 500) as unknown[][];
    expect(header).toEqual(["verdict", "p-value", "first b outside", "k"]);
    expect(row).toEqual(["not rejected", expect.any(Number), "none", SAMSEE(data)]);
    expect(RATIO_TEST(data, 600, 0.01, 499)[1]).toEqual(["rejected", 1 / 500, expect.any(Number), 600]);
  });

  test("follows its seed", () => {
    const pValue = (seed) => RATIO_TEST(data, 40, null, 1000, seed)[1][1];
    expect(pValue(null)).toBe(pValue(1));
    expect(pValue(2)).not.toBe(pValue(1));
  });
});

describe("LOCAL", () => {
  test("with a number for k is eq. 22", () => {
    const [header, ...rows] = LOCAL(data, null, 60, 152, 5) as number[][];
    expect(header).toEqual(["time", "γ", "lower", "upper", "k", "count"]);
    expect(rows.map(([time, , , , k, count]) => [time, k, count])).toEqual([
      [1, 15, 61],
      [151, 30, 121],
      [301, 30, 121],
      [451, 30, 121],
      [601, 15, 61],
    ]);
    for (const [time, gamma] of rows.slice(1, -1))
      expect(gamma).toBeCloseTo(literalLocalHill(values, time, 60, 152), 12);
  });

  test("with a selector is eq. 23: the analysis of each window by itself", () => {
    for (const row of (LOCAL(data, column(dates), 300, null, 4) as number[][]).slice(1)) {
      const window = column(values.filter((_, i) => Math.abs(dates[i] - row[0]) <= 300));
      expect(row.slice(1)).toEqual([HILL(window), ...GAMMA_CI(window)[0], SAMSEE(window), window.length]);
    }
  });

  test("by default has 50 windows that each span a fifth of the period", () => {
    expect(LOCAL(data)).toEqual(LOCAL(data, null, 60, "samsee", 50));
  });

  test("a gap in the record fails only its own windows", () => {
    const times = column(values.map((_, i) => (i < 300 ? i + 1 : i + 1000)));
    const [, first, middle] = LOCAL(data, times, 100, null, 3) as unknown[][];
    expect(first[1]).toBe(HILL(data.slice(0, 101)));
    expect(middle).toEqual([800.5, ...Array(4).fill(expect.any(EviError)), 0]);
  });

  test.each([
    [[null, 2], /No window gives an estimate; try a wider bandwidth/],
    [[null, 50, 3], /share of k is less than one value/],
    [[null, null, "samse"], /^There is no selector "samse"/],
    [[null, null, 601], /k is 601.*from 1 to 600/],
    [[column(values.map(() => 45_000))], /Pass dates that differ/],
  ])("explains a request that cannot work: %#", (args, message) => {
    expect(() => LOCAL(data, ...args)).toThrow(message);
  });
});

describe("TREND_TEST", () => {
  test.each([
    [100, 4],
    [103, 4],
    [77, 6],
    [41, 2],
  ])("at k = %d with %d blocks is the paper's k·T4, negative values included", (k, blocks) => {
    const signed = draw("student df=3", 500);
    const statistic = literalTrendStatistic(signed, k, blocks);
    expect(TREND_TEST(column(signed), null, k, blocks)).toEqual([
      ["statistic", "degrees of freedom", "p-value", "k"],
      [expect.closeTo(statistic, 10), blocks - 1, expect.closeTo(chiSquareSurvival(statistic, blocks - 1), 10), k],
    ]);
  });

  test("keeps equal times in one block, and weights the blocks by their exceedances", () => {
    const years = values.map((_, i) => (i < 200 ? 2001 : 2002));
    const threshold = functions.THRESHOLD(data, 100) as number;
    const terms = [values.slice(0, 200), values.slice(200)].map((block) => {
      const k = block.filter((x) => x > threshold).length;
      return k * ((HILL(column(block), k) as number) / (HILL(data, 100) as number) - 1) ** 2;
    });
    expect(TREND_TEST(data, column(years), 100, 2)[1][0]).toBeCloseTo(terms[0] + terms[1], 10);
    expect(() => TREND_TEST(data, column(years), 100, 4)).toThrow(/too few dates.*fewer blocks/);
  });

  test("finds a tail that grows heavier", () => {
    const growing = column(values.map((x, i) => x ** (i < 300 ? 1 : 3)));
    expect(TREND_TEST(growing, null, 200)[1][2]).toBeLessThan(0.001);
  });

  test("says how many exceedances the blocks need", () => {
    expect(() => TREND_TEST(data, null, 12)).toThrow(/exceeded by 12 values, but 4 blocks need 20/);
  });
});

describe.each([
  ["LOCAL", (cells, times) => LOCAL(cells, times, null, null, 4)],
  ["TREND_TEST", (cells, times) => TREND_TEST(cells, times, 120)],
])("the times of %s", (_, run) => {
  const expected = run(data, column(dates));

  test("may come in any order, equal ones too", () => {
    const rows = values.map((_, i) => i);
    fc.assert(
      fc.property(fc.shuffledSubarray(rows, { minLength: rows.length }), (order) => {
        expect(run(column(order.map((i) => values[i])), column(order.map((i) => dates[i])))).toEqual(expected);
      }),
      { numRuns: runs(10) },
    );
  });

  test.each([null, "", 0])("stay paired across headers and blanks that arrive as %j", (blank) => {
    const [cells, times] = [column(["Loss", ...values]), column(["Date", ...dates])];
    const insert = (row, value, time) => [cells.splice(row, 0, [value]), times.splice(row, 0, [time])];
    insert(10, "n/a", 40_100);
    insert(200, 999, blank);
    insert(400, blank, blank);
    expect(run(cells, times)).toEqual(expected);
  });

  test("may be dates stored as text, or lie in a row", () => {
    const iso = dates.map((serial) => new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10));
    expect(run(data, column(iso))).toEqual(expected);
    expect(run(data, [dates])).toEqual(expected);
  });

  test.each([
    [column(dates.slice(1)), /times is 600×1, but data is 601×1/],
    [column([...dates.slice(1), "soon"]), /"soon" in row 601/],
    [column(dates.map(() => "1/2/2020")), /1 February 2020 \(day first\) or 2 January 2020/],
    [column(dates.map(() => null)), /No observation has a time/],
  ])("are refused when they cannot be paired: %#", (times, message) => {
    expect(() => run(data, times)).toThrow(message);
  });

  test("are needed when the data is sorted by size", () => {
    expect(() => run(column(BASE), null)).toThrow(/sorted by size.*Pass the dates/);
  });
});

test("awkward samples and times give finite figures or a clear error", () => {
  const calls = [
    (cells, _, k) => RATIO_TEST(cells, k, null, 100),
    (cells, times, k) => LOCAL(cells, times, null, k, 3),
    (cells, times, k) => TREND_TEST(cells, times, k, 2),
  ];
  fc.assert(
    fc.property(awkwardValues, fc.integer({ min: 1, max: 50 }), fc.nat(40), (awkward, period, k) => {
      const times = column(awkward.map((_, i) => i % period));
      for (const call of calls) {
        const table = attempt(() => call(column(awkward), times, k));
        const errors = [table].flat(2).filter((cell) => cell instanceof EviError);
        for (const { message } of errors) expect(message).not.toMatch(/NaN|undefined|beyond the range/);
      }
    }),
  );
});
