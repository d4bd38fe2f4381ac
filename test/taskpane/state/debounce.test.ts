import { afterEach, expect, test, vi } from "vitest";
import { promptly } from "../../../taskpane/state/debounce.js";

afterEach(() => vi.useRealTimers());

test.each([
  ["a lone call acts at once, and only then", [0], [0]],
  ["a burst acts at its start and after its end", [0, 10, 45, 80], [0, 120]],
  ["calls that are a pause apart each act at once", [0, 50, 100], [0, 50, 100]],
])("%s", (_, calls, expected) => {
  vi.useFakeTimers({ now: 0 });
  const acts = [];
  const call = promptly(40, () => acts.push(Date.now()));
  for (const time of calls) setTimeout(call, time);
  vi.runAllTimers();
  expect(acts).toEqual(expected);
});
