import fc from "fast-check";
import { runs } from "./runs.js";

// Properties are repeatable; EVI_TEST_SEED tries them on other inputs.
fc.configureGlobal({ seed: Number(process.env.EVI_TEST_SEED ?? 1), numRuns: runs(100) });
