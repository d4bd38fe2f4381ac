import { expect, it } from "vitest";
import { renderMarkdown } from "../../build/help/markdown.js";

it("gives headings GitHub's anchors, and functions the one that Excel links to", () => {
  const { html, headings } = renderMarkdown("# γ & `k`, again\n## EVI.LTH_KOPT\n## Limits\n## Limits", "docs/a.md");
  expect(headings.map(({ id }) => id)).toEqual(["γ--k-again", "evilth_kopt", "limits", "limits-1"]);
  expect(html).toContain('id="lth_kopt"');
});

it.each([
  ["docs/a.md", "[x](b.md#c)", '<a href="b.html#c">x</a>'],
  ["docs/a.md", "[x](../README.md)", '<a href="index.html">x</a>'],
  ["docs/a.md", "[x](../src/fit.ts)", "<p>x</p>"],
  ["docs/a.md", "[x](https://example.com/a.md)", '<a href="https://example.com/a.md">x</a>'],
  ["README.md", "![x](docs/images/p.png)", 'src="images/p.png"'],
  ["README.md", '<img src="docs/images/p.png" width="9">', 'src="images/p.png"'],
])("in %s, renders %s", (source, markdown, html) => expect(renderMarkdown(markdown, source).html).toContain(html));
