import { markdownTable } from "../../bench/report.js";
import type { ResultCell } from "../../functions/definition.js";
import { showNumber } from "../../src/wording.js";
import { exampleFormula, exampleResult, type Example } from "./examples.js";

export const GENERATED = "<!-- Written by `npm run docs` from the definitions in the code. Edit those. -->";

/** Plain text as Markdown; what stands between backticks stays code. */
export function escaped(text: string): string {
  return text.replace(/`[^`]*`|[*_|<[\\]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return markdownTable(
    header.map(escaped),
    rows.map((row) => row.map(escaped)),
  );
}

function cellText(cell: ResultCell): string {
  if (cell instanceof Error) return cell.kind === "unavailable" ? "#N/A" : "#VALUE!";
  return typeof cell === "number" ? showNumber(cell, 4) : String(cell);
}

/** The formula and what it gives. An example that fails stops the page from being written. */
export function shownExample(example: Example): string {
  const formula = `\`${exampleFormula(example)}\``;
  const result = exampleResult(example);
  if (!Array.isArray(result)) return `${formula} gives ${cellText(result)}.`;
  const rows = result.map((row) => row.map(cellText));
  const hasHeader = typeof result[0][0] === "string";
  if (hasHeader) return `${formula} gives\n\n${table(rows[0], rows.slice(1))}`;
  return `${formula} gives {${rows.map((row) => row.join(", ")).join("; ")}}.`;
}
