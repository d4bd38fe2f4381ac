// Writes dist/templates for a sideloaded add-in. "evi deploy" writes them for the other ways of installing.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { templatesFor } from "../cli/deploy/templates.js";

mkdirSync("dist/templates", { recursive: true });
for (const { name, bytes } of templatesFor(readFileSync("manifest.xml", "utf8"), { install: "sideload" })) {
  writeFileSync(`dist/templates/${name}`, bytes);
}
