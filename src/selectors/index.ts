import { createRegistry } from "../methods/registry.js";
import { beirlant } from "./beirlant.js";
import { fraction } from "./fraction.js";
import { ihs } from "./ihs.js";
import { lth } from "./lth.js";
import { samsee } from "./samsee.js";
import { sqrt } from "./sqrt.js";
import { stability } from "./stability.js";
import { threshold } from "./threshold.js";

export const selectors = createRegistry("selector", [samsee, ihs, lth, beirlant, stability, sqrt, fraction, threshold]);
