import { createRegistry } from "../methods/registry.js";
import { ihs } from "./ihs.js";
import { lth } from "./lth.js";
import { samsee } from "./samsee.js";

export const selectors = createRegistry("selector", [samsee, ihs, lth]);
