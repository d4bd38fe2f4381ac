import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { writeFolder } from "../../cli/deploy/folder.js";
import { scratchFolder } from "../support/command.js";

const MARKER = ".evi-deploy.json";
const write = (folder, files) => writeFolder(folder, new Map(Object.entries(files)));

function contents(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path !== MARKER && statSync(join(folder, path)).isFile())
    .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]);
  return Object.fromEntries(files);
}

function deployed() {
  const folder = join(scratchFolder(), "new", "site");
  write(folder, { "page.html": "1", "scripts/old.js": "1", "scripts/patched.js": "1" });
  return folder;
}

it("replaces and removes its own files, and keeps the user's", () => {
  const folder = deployed();
  writeFileSync(join(folder, "scripts/added.js"), "mine");
  writeFileSync(join(folder, "scripts/patched.js"), "mine");
  write(folder, { "page.html": "2", "scripts/new.js": "2" });
  expect(contents(folder)).toEqual({
    "page.html": "2",
    "scripts/new.js": "2",
    "scripts/added.js": "mine",
    "scripts/patched.js": "mine",
  });
});

it.each(["page.html", "added.html"])("changes nothing if it would overwrite the user's %s", (name) => {
  const folder = deployed();
  writeFileSync(join(folder, name), "mine");
  const before = contents(folder);
  expect(() => write(folder, { "first.html": "2", "page.html": "2", "added.html": "2" })).toThrow(
    `${name} was added or changed`,
  );
  expect(contents(folder)).toEqual(before);
});

it("accepts an empty folder, but none that holds anything else", () => {
  const [empty, other] = [scratchFolder(), scratchFolder()];
  write(empty, { a: "1" });
  expect(contents(empty)).toEqual({ a: "1" });
  mkdirSync(join(other, "photos"));
  expect(() => write(other, { a: "1" })).toThrow("did not write");
  expect(readdirSync(other)).toEqual(["photos"]);
});

it("completes a run that was cut short", () => {
  const folder = deployed();
  writeFileSync(join(folder, "page.html"), "2");
  write(folder, { "page.html": "2" });
  expect(contents(folder)).toEqual({ "page.html": "2" });
});

it.each([
  ['{"format": 2}', "newer version"],
  ['{"format": 1, "fi', "is damaged"],
  ['{"format": 1, "files": {"../beside.txt": ""}}', "is damaged"],
])("refuses the marker %s", (marker, message) => {
  const folder = deployed();
  writeFileSync(join(folder, MARKER), marker);
  expect(() => write(folder, { "page.html": "2" })).toThrow(message);
});
