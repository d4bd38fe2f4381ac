import { OfficeAddinManifest } from "office-addin-manifest";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SIDELOAD_ADDRESS } from "../../../functions/excel/address.js";
import { VERSION } from "../../../functions/version.js";
import { DIST } from "../../support/browser.js";

const path = join(DIST, "manifest.xml");
const xml = readFileSync(path, "utf8");
const all = (pattern: RegExp) => [...xml.matchAll(pattern)].map((match) => match.slice(1));
const resources = new Map(all(/<bt:\w+ id="([^"]+)" DefaultValue="([^"]*)"/g) as [string, string][]);
const fileAt = (url: string) => join(DIST, url.slice(SIDELOAD_ADDRESS.length));

function pngSize(url: string) {
  const bytes = readFileSync(fileAt(url));
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

test("Microsoft's reader finds an Excel task pane add-in of this version", async () => {
  const manifest = await OfficeAddinManifest.readManifestFile(path);
  expect(manifest).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
    version: `${VERSION}.0`,
    defaultSettings: { sourceLocation: `${SIDELOAD_ADDRESS}/taskpane.html` },
  });
  expect(JSON.parse(readFileSync("package.json", "utf8")).version).toBe(VERSION);
  expect([pngSize(manifest.iconUrl), pngSize(manifest.highResolutionIconUrl)].flat()).toEqual([32, 32, 64, 64]);
});

test("every resid has one resource, and every resource is used", () => {
  expect(all(/<bt:\w+ id="([^"]+)"/g)).toHaveLength(resources.size);
  expect(new Set(all(/resid="([^"]+)"/g).flat())).toEqual(new Set(resources.keys()));
});

test("the runtime, the functions and the button share one page, and the namespace is EVI", () => {
  const pages = all(/(?:<Runtime|<FunctionFile|<(?:Page|Action)\b[^>]*>\s*<SourceLocation) resid="([^"]+)"/g).flat();
  expect(pages).toEqual(Array(4).fill(pages[0]));
  expect(resources.get(pages[0])).toBe(`${SIDELOAD_ADDRESS}/taskpane.html`);
  expect(xml).toMatch(/<Runtime [^>]*lifetime="long"/);
  expect(xml).toContain('<Set Name="SharedRuntime"');
  expect(xml).not.toContain("TaskpaneId");
  expect(resources.get(all(/<Namespace resid="([^"]+)"/g)[0][0])).toBe("EVI");
});

test("every address is the add-in's own, over HTTPS, and names a built file", () => {
  const urls = all(/DefaultValue="(\w+:\/\/[^"]*)"/g).flat();
  expect(urls.filter((url) => !url.startsWith("https://localhost:3000/"))).toEqual([]);
  expect(urls.filter((url) => !existsSync(fileAt(url)))).toEqual([]);
  expect(urls).toContain(`${SIDELOAD_ADDRESS}/functions.json`);
});

test("every ribbon icon has the required sizes, and each image is as large as it claims", () => {
  const icons = all(/<Icon>([^]*?)<\/Icon>/g).flat();
  expect(icons).toHaveLength(2);
  for (const icon of icons) {
    const images = [...icon.matchAll(/size="(\d+)" resid="([^"]+)"/g)];
    expect(images.map(([, size]) => size)).toEqual(expect.arrayContaining(["16", "32", "80"]));
    for (const [, size, id] of images) expect(pngSize(resources.get(id))).toEqual([Number(size), Number(size)]);
  }
});
