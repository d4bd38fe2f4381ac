import { serve } from "../../functions/worker/serve.js";
import { createAnalysis } from "./api.js";
import { rehearse } from "./rehearsal.js";

serve(createAnalysis());
rehearse();
