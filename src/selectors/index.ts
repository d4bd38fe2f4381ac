import { createRegistry } from "../methods/registry.js";
import { beirlant } from "./beirlant.js";
import { clauset } from "./clauset.js";
import { danielsson } from "./danielsson.js";
import { doubleBootstrap } from "./double-bootstrap.js";
import { dreesKaufmann } from "./drees-kaufmann.js";
import { fraction } from "./fraction.js";
import { goegebeur } from "./goegebeur.js";
import { guillouHall } from "./guillou-hall.js";
import { hallBootstrap } from "./hall-bootstrap.js";
import { hallWelsh } from "./hall-welsh.js";
import { hall } from "./hall.js";
import { ihs } from "./ihs.js";
import { lth } from "./lth.js";
import { northropColeman } from "./northrop-coleman.js";
import { reissThomas } from "./reiss-thomas.js";
import { samsee } from "./samsee.js";
import { semiBootstrap } from "./semi-bootstrap.js";
import { sqrt } from "./sqrt.js";
import { stability } from "./stability.js";
import { threshold } from "./threshold.js";

export const selectors = createRegistry("selector", [
  samsee,
  ihs,
  lth,
  dreesKaufmann,
  guillouHall,
  goegebeur,
  danielsson,
  hallBootstrap,
  hallWelsh,
  beirlant,
  reissThomas,
  clauset,
  northropColeman,
  hall,
  doubleBootstrap,
  semiBootstrap,
  stability,
  sqrt,
  fraction,
  threshold,
]);
