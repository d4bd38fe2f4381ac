import { createRegistry } from "../methods/registry.js";
import { blend } from "./blend.js";
import { hill } from "./hill.js";

export const estimators = createRegistry("estimator", [hill, blend]);
