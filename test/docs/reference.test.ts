import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { referencePages } from "../../docs/generate/pages.js";

test("the reference pages, with the results of their examples, are what `npm run docs` writes", async () => {
  for (const { file, text } of await referencePages()) expect(readFileSync(file, "utf8")).toBe(text);
});
