import type { Target } from "./choices.js";
import type { NumberFormat } from "./number-format.js";

/** "99.5%" or "200-year". */
export function shortName({ kind, value }: Target, format: NumberFormat): string {
  return kind === "level" ? format.percent(value) : `${format.number(value)}-year`;
}

/** Says whether the odds are by observation or by year: "1 in 200" alone is taken for either. */
export function longName({ kind, value }: Target, format: NumberFormat): string {
  if (kind === "years") return `Exceeded once in ${counted(value, "year", format)}`;
  return `Exceeded by 1 in ${format.number(1 / (1 - value), 3)} values (${format.percent(value)})`;
}

export function counted(count: number, noun: string, format: NumberFormat): string {
  return `${format.number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
