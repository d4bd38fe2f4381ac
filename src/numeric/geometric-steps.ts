/** At most `count` distinct whole numbers from `first` to `last` in a nearly constant ratio; all of them if they fit. */
export function geometricSteps(first: number, last: number, count: number): number[] {
  const steps = last < first ? [] : [first];
  for (let at = first, left = count - 1; at < last; left--) {
    at = last - at <= left ? at + 1 : Math.max(at + 1, Math.round(at * (last / at) ** (1 / left)));
    steps.push(at);
  }
  return steps;
}
