import { describe, expect, test } from "vitest";
import { selectors } from "../../../src/selectors/index.js";

describe("method names", () => {
  test.each([
    ["  SAMSEE ", "samsee"],
    ["samsee rho=-1", "samsee"],
    ["Samsee RHO = -0,5", "samsee rho=-0.5"],
    ["samsee rho=−2", "samsee rho=-2"],
    ["ihs bias=negative, smooth=FALSE", "ihs smooth=false bias=negative"],
  ])("%j reads as %j", (text, label) => {
    expect(selectors.parse(text).label).toBe(label);
  });

  test.each([
    ["samse", 'There is no selector "samse". Did you mean "samsee"?'],
    ["constructor", "Choose from samsee, ihs, lth"],
    ["samsee roh=-1", 'samsee has no option "roh"'],
    ["samsee rho=1", 'rho of samsee is "1", but it must be a number below 0, or estimate.'],
    ["samsee rho=", "must be a number below 0"],
    ["samsee rho=-1 rho=-2", "given rho twice"],
    ["sqrt b=1", "It takes no options."],
    ["x".repeat(300), "too long"],
  ])("%j is refused with the remedy", (text, message) => {
    expect(() => selectors.parse(text)).toThrow(message);
  });
});
