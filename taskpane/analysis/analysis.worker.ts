import { serve } from "../../functions/worker/serve.js";
import { createAnalysis } from "./api.js";

serve(createAnalysis());
