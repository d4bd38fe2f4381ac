const LONGEST = 31;

/** The nearest name that Excel would accept and that is not taken: "Claims", then "Claims 2". */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const legal = wanted.replace(/[[\]:*?/\\]/g, " ").replace(/^['\s]+/, "") || "Data";
  const lowerCase = new Set(taken.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const name = legal.slice(0, LONGEST - suffix.length).replace(/['\s]+$/, "") + suffix;
    if (!lowerCase.has(name.toLowerCase())) return name;
  }
}
