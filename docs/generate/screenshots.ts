// Writes docs/images from the build.
import { readFileSync } from "node:fs";
import { launchBrowser, openPage, serveFolder } from "../../test/support/browser.js";
import { openAddin } from "../../test/support/office/index.js";
import { Pane } from "../../test/support/pane.js";

const SHARP = { deviceScaleFactor: 1.5 };
const PANE_VIEWS = [
  { tab: "Result", theme: "light" },
  { tab: "Compare", theme: "light" },
  { tab: "Plots", theme: "dark" },
] as const;

async function photograph(pane: Pane, name: string): Promise<void> {
  await pane.plot.waitFor();
  await pane.settled();
  await pane.page.mouse.move(0, 0);
  await pane.page.screenshot({ path: `docs/images/${name}.png` });
}

const [browser, site] = await Promise.all([launchBrowser(), serveFolder()]);

const { page } = await openPage(browser, site, { viewport: { width: 1200, height: 760 }, ...SHARP });
await page.goto(`${site.url}playground/`);
await photograph(new Pane(page), "playground");

const lines = readFileSync("playground/examples/wildlife-strikes.csv", "utf8").trim().split("\n");
const Strikes = [["Cost"], ...lines.slice(1).map((line) => [Number(line.split(",")[1])])];
for (const { tab, theme } of PANE_VIEWS) {
  const context = { viewport: { width: 340, height: 720 }, ...SHARP };
  const addin = await openAddin(browser, site, { sheets: { Strikes }, selection: "A:A", theme, context });
  const pane = new Pane(addin.page);
  await pane.tab(tab);
  await photograph(pane, `pane-${tab.toLowerCase()}`);
  await addin.close();
}

await Promise.all([browser.close(), site.close()]);
