export { EviError } from "./errors.js";
export { fitTail, type Fit, type KChoice } from "./fit.js";
export { Sample } from "./sample/sample.js";
