// Adds what is new to surface.json. It refuses to record a change to what was released.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { breaches, currentSurface } from "./surface.js";

const FILE = "test/released/surface.json";
const current = currentSurface();
const broken = breaches(JSON.parse(readFileSync(FILE, "utf8")), current);
if (broken.length > 0) throw new Error(`Only additions may be recorded:\n${broken.join("\n")}`);
writeFileSync(FILE, await format(JSON.stringify(current), { ...(await resolveConfig(FILE)), parser: "json" }));
