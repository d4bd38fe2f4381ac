import { createRegistry } from "../methods/registry.js";
import { fraction } from "./fraction.js";
import { ihs } from "./ihs.js";
import { lth } from "./lth.js";
import { samsee } from "./samsee.js";
import { sqrt } from "./sqrt.js";
import { threshold } from "./threshold.js";

export const selectors = createRegistry("selector", [samsee, ihs, lth, sqrt, fraction, threshold]);
