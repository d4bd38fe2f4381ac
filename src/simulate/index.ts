import { createRegistry } from "../methods/registry.js";
import { burr } from "./laws/burr.js";
import { cauchy } from "./laws/cauchy.js";
import { frechet } from "./laws/frechet.js";
import { gpd } from "./laws/gpd.js";
import { loggamma } from "./laws/loggamma.js";
import { negativeBias } from "./laws/negative-bias.js";
import { pareto } from "./laws/pareto.js";
import { spliced } from "./laws/spliced.js";
import { student } from "./laws/student.js";

export const distributions = createRegistry("distribution", [
  pareto,
  frechet,
  burr,
  gpd,
  student,
  cauchy,
  loggamma,
  negativeBias,
  spliced,
]);
