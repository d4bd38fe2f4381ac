import { defineConfig } from "vitest/config";

// Apart from `npm test`, as it needs the npm registry.
export default defineConfig({
  test: { include: ["test/package/*.test.ts"], testTimeout: 120_000, hookTimeout: 900_000 },
});
