import { serve } from "../../../functions/worker/serve.js";
import { noAnswer } from "../../../src/errors.js";
import { reportProgress } from "../../../src/progress.js";

let calls = 0;

serve({
  count: () => ++calls,
  nested: () => ({ rows: [[1, noAnswer("None.")]], curve: Float64Array.of(2) }),
  refuse() {
    throw noAnswer("No.");
  },
  defect: () => (null as never as string).length,
  spin() {
    for (;;) reportProgress(0.5);
  },
});
