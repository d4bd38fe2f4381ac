// What users wait for in the pane: the production bundle in Chromium, through office.js and the simulated host.
import { median } from "../../src/numeric/summaries.js";
import { plots } from "../../src/plots/index.js";
import { simulate } from "../../src/simulate/distribution.js";
import { distributions } from "../../src/simulate/index.js";
import { launchBrowser, serveFolder, type Site } from "../../test/support/browser.js";
import { openAddin } from "../../test/support/office/index.js";
import { Pane } from "../../test/support/pane.js";
import { markdownTable, publishAll } from "../report.js";
import { figure } from "../speed/measure.js";
import { BUILDS } from "./builds.js";
import { firstVisit } from "./first-visit.js";
import { timeKeyPress, timeOpening, type Opening } from "./in-page.js";

const SIZES = [10_000, 100_000, 1_000_000];
const OPENINGS = 9;
const KEYS = Array.from({ length: 20 }, (_, i) => (i % 10 < 5 ? "PageDown" : "PageUp"));
/** A user takes this long to select, and the workers start meanwhile. */
const PAUSE_MS = 1000;

const [browser, ...sites] = await Promise.all([launchBrowser(), ...BUILDS.map(([, folder]) => serveFolder(folder))]);

/** A new pane beside an empty sheet; the sheet Data holds n Fréchet(2) values. */
async function withPane<T>(site: Site, n: number, work: (pane: Pane) => Promise<T>): Promise<T> {
  const Data = Array.from(simulate(distributions.parse("frechet alpha=2"), n), (value) => [value]);
  const { page, close } = await openAddin(browser, site, { sheets: { Empty: [], Data } });
  await page.waitForTimeout(PAUSE_MS);
  const result = await work(new Pane(page));
  await close();
  return result;
}

async function selection(): Promise<string> {
  const rows = [];
  for (const n of SIZES) {
    const runs = sites.map((): Opening[] => []);
    // The builds take turns, so that they meet the same load on the machine.
    for (let round = 0; round < OPENINGS; round++) {
      for (const [at, site] of sites.entries()) {
        runs[at].push(await withPane(site, n, ({ page }) => page.evaluate(timeOpening, "Data!A:A")));
      }
    }
    for (const [at, [build]] of BUILDS.entries()) {
      const longest = Math.max(...runs[at].map((run) => run.longestTaskMs));
      const medians = (["plotMs", "answerMs", "allMs"] as const).map((time) =>
        figure(median(runs[at].map((run) => run[time]))),
      );
      rows.push([figure(n), build, ...medians, longest > 0 ? figure(longest) : "under 50"]);
    }
  }
  return markdownTable(
    ["Rows", "Build", "First plot, ms", "With the answer, ms", "With warnings and comparisons, ms", "Longest task, ms"],
    rows,
  );
}

function changeOfK(): Promise<string> {
  return withPane(sites[sites.length - 1], 100_000, async (pane) => {
    await pane.page.evaluate(timeOpening, "Data!A:A");
    await pane.tab("Plots");
    const rows = [];
    for (const { name } of plots.entries) {
      await pane.choose("Plot", name);
      await pane.settled();
      const times = [];
      for (const key of KEYS) times.push(await pane.page.evaluate(timeKeyPress, key));
      rows.push([name, figure(median(times)), figure(Math.max(...times))]);
    }
    return markdownTable(["Plot", "Median, ms", "Slowest, ms"], rows);
  });
}

try {
  await publishAll("bench:browser", { selection, "change-of-k": changeOfK, "first-visit": () => firstVisit(browser) });
} finally {
  await Promise.all([browser.close(), ...sites.map((site) => site.close())]);
}
