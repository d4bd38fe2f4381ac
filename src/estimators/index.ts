import { createRegistry } from "../methods/registry.js";
import { blend } from "./blend.js";
import { censored } from "./censored.js";
import { devries } from "./devries.js";
import { erm } from "./erm.js";
import { fourier } from "./fourier.js";
import { genhill } from "./genhill.js";
import { genzipf } from "./genzipf.js";
import { gpd } from "./gpd.js";
import { harmonic } from "./harmonic.js";
import { hill } from "./hill.js";
import { jackknife } from "./jackknife.js";
import { kernel } from "./kernel.js";
import { lth } from "./lth.js";
import { moment } from "./moment.js";
import { pickands } from "./pickands.js";
import { rbh } from "./rbh.js";
import { smoothed } from "./smoothed.js";
import { trimmed } from "./trimmed.js";
import { zipf } from "./zipf.js";

export const estimators = createRegistry("estimator", [
  hill,
  blend,
  devries,
  jackknife,
  smoothed,
  zipf,
  kernel,
  harmonic,
  fourier,
  rbh,
  lth,
  trimmed,
  censored,
  moment,
  genhill,
  genzipf,
  erm,
  gpd,
  pickands,
]);
