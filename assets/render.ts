// Renders icon.svg at every size that Office asks for: npm run icons
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { launchBrowser } from "../test/support/browser.js";

const SIZES = [16, 20, 24, 32, 40, 48, 64, 80, 128];

const browser = await launchBrowser();
const page = await browser.newPage();
const svg = readFileSync(new URL("icon.svg", import.meta.url), "utf8");
for (const size of SIZES) {
  await page.setContent(`<style>svg { width: ${size}px; height: ${size}px }</style>${svg}`);
  await page
    .locator("svg")
    .screenshot({ path: fileURLToPath(new URL(`icon-${size}.png`, import.meta.url)), omitBackground: true });
}
await browser.close();
